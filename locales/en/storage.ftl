## Saved companies

page-companies = Saved analyses
page-companies-open = Your analyses
page-changed = changed { $day }/{ $month }/{ $year } at { $time }
page-search = Search by name
page-show-all = Show all { $count }
page-rename = Rename
page-rename-named = Rename: { $name }
page-duplicate-named = Duplicate: { $name }
page-download-named = Save to a file: { $name }
page-delete-named = Delete: { $name }
page-copy-name = { $name } (copy)
page-deleted = “{ $name }” was deleted.
page-company-gone = This analysis is no longer saved in the browser.
page-unreadable-title = The analysis cannot be opened
page-unreadable-text = It stays saved as it is, and Rozbor will not overwrite it. You can download it.
page-unreadable-download = Download it as it is

## Storage

page-keeping = How work is kept
page-saved = Saved
page-saving = Saving…
page-unsaved = In memory only
page-your-data = Your data
page-data-note = Analyses are saved in this browser only, and go when you clear its data. To restore a backup, drop it on this page.
page-on-disk = Rozbor is open from a disk. In Chrome and Edge, any other HTML file that you open from the disk can read the saved analyses. Firefox ties them to the file’s place: once it is moved or renamed, you will not see them. For confidential figures, turn on private mode and save your work to a file.
page-private = Private mode: store nothing
page-go-private = Turn on private mode
page-private-banner = Private mode: nothing is stored, and closing or reloading the page ends your work. Analyses saved earlier are hidden, not deleted.
page-storage-full = The browser’s storage is full. You can go on, but changes are in memory only: download a backup or delete older analyses.
page-storage-forbidden = The browser does not allow saving ({ $cause }). You can go on, but in memory only: download a backup before you close the page.
page-storage-closed = The browser has closed or cleared its storage. The open analysis is now only in memory; the next change saves it again.
page-storage-failed = The browser’s storage does not answer ({ $cause }).
page-preset-unsaved = “{ $name }” could not be saved in the browser, and will last only until the page is closed.
page-changed-elsewhere = The analysis was changed in another tab. You now see that version here.
page-deleted-elsewhere = This analysis was deleted in another tab. If you change it here, it will be saved again.
page-conflict = Another tab changed the same analysis meanwhile. Both versions are kept; this one is saved as “{ $name }”.
page-conflict-name = { $name } (conflicting edit)
page-backup = Download a backup
page-backup-restored = Restored from the backup: { $count } of { $total ->
    [one] { $total } analysis
   *[other] { $total } analyses
}.
page-backup-lacks = The backup lacks “{ $name }”. { $cause }
page-backup-damaged = The backup is damaged or incomplete ({ $cause }).
page-backup-newer = The backup was made by a newer version of Rozbor. Open it in the current version.
page-backup-too-large = The backup is larger than { $megabytes } MB.
page-erase = Erase everything
page-erase-text = Every analysis, set of conventions and setting goes from this browser, in its other open tabs too. This cannot be undone. Downloaded files, and links in the browser’s history, stay.
page-erase-confirm = Yes, erase everything
page-erased = Everything was erased.
page-erase-failed = The saved analyses could not be erased ({ $cause }). Clear this site’s data in the browser’s settings.
page-at-risk = The browser has not promised to keep the saved analyses. Safari deletes them after seven days of use without a visit to this page, and any browser may when it is short of space.
page-backup-now = Save a backup to a file
