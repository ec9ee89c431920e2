## The frame

page-title = Financial analysis of a company
page-language = English
page-home = Start and saved analyses
page-skip = Skip to the content
page-sections = Sections of the analysis
page-section-overview = Overview
page-section-statements = Statements
page-section-structure = Structure and trend
page-section-indicators = Indicators
page-section-du-pont = Du Pont
page-section-models = Models
page-section-comparison = Comparison
page-section-what-if = What if
page-section-check = Check my numbers
page-section-report = Report
page-section-method = Method
page-working = Working
page-notices = Notices
page-close = Close
page-cancel = Cancel
page-open = Open
page-undo = Undo
page-redo = Redo
page-unnamed = Unnamed company
page-update = A new version of Rozbor is ready. Your work will be kept.
page-update-now = Update
page-crash-title = Sorry, Rozbor has stopped
page-crash-text = The fault is in the program, not with you. Saved analyses are unchanged, and you can download the one you were working on.
page-crash-download = Download my data
page-crash-restart = Start again

## The start screen

page-start-lead = Turns a Czech balance sheet and income statement into ratios and models, explains every number and writes the report.
page-drop = Drop the statements here
page-drop-formats = PDF from the public register, scans and photos, Excel, ODS, CSV, the tax return’s XML or a saved analysis. All the years of one company at once.
page-camera = Photograph the statements
page-camera-next = Photograph another page
page-camera-read = Read { $count ->
    [one] the photo
   *[other] { $count } photos
}
page-camera-discard = Discard
page-choose-files = Choose files
page-paste = Paste a table
page-paste-label = Copy the statements from Word, Excel or the web, with the years in the header, and paste them here.
page-paste-read = Read
page-pasted-text = Pasted text
page-type-in = Type them in
page-promise = Nothing leaves this device. Everything is computed in your browser.
page-examples = Try it on a real company
page-new-company = New company
page-company-name = Company name
page-last-year = Last year
page-year-count = Number of years
page-create = Create
page-method-link = What Rozbor computes, and how
page-offline = Without the internet
page-offline-hosted = After one visit this page works with no connection, and the browser’s menu can install it. You can also take all of Rozbor with you in a single file.
page-offline-single = This file holds all of Rozbor. The browser allows it no connection at all.
page-single-file = Download rozbor.html
page-single-file-failed = rozbor.html could not be downloaded ({ $cause }). Check the connection.
page-file-problem = { $file }: { $cause }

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
page-preset-unsaved = The change to the set “{ $name }” could not be saved; it lasts only until the page is closed.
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

## Links

page-share = Share
page-share-text = The link carries the whole analysis, conventions included. It is in the part of the address after the #, which a browser sends to no server.
page-share-warning = Whoever has the link has the figures. A link cannot be taken back.
page-share-sealed = Whoever has the link and the passphrase has the figures. Choose several words, and send them by another way than the link.
page-share-passphrase = Passphrase to encrypt it (optional)
page-share-making = Making the link…
page-share-link = Link ({ $count ->
    [one] { $count } character
   *[other] { $count } characters
})
page-share-long = Some programs cut a link this long. It is safer to send the saved analysis as a file.
page-share-copy = Copy the link
page-share-on-disk = Rozbor is open from a disk, so a link to it would not work elsewhere. Send the analysis as a file, or name the address of a Rozbor that you trust.
page-share-document = Save the analysis to a file
page-share-host = Address where Rozbor is hosted
page-share-host-invalid = Enter a web address that starts with https://.
page-link-copied = The link is on the clipboard.
page-link-opened = The analysis from the link is open as your own copy.
page-link-damaged = The link is cut short or altered. Copy all of it again, or ask for the analysis as a file.
page-link-newer = The link was made by a newer version of Rozbor. Open it in the current version.
page-link-too-large = The link would unpack to more than { $megabytes } MB, so Rozbor does not open it.
page-link-too-much = The analysis is too large for a link. Send it as a file.
page-link-no-crypto = The browser does not allow encryption here. Open Rozbor over https:// or from the file rozbor.html.
page-link-wrong-passphrase = This passphrase does not open the link. Capitals and accents matter.
page-sealed-title = The link has a passphrase
page-sealed-text = Enter the passphrase that the sender gave you.
page-sealed-passphrase = Passphrase

## Exports

page-export = Export
page-exporting = Preparing the file…
page-export-print = Print the report
page-export-print-note = On A4, or to PDF from the print dialog
page-export-docx = Report for Word
page-export-docx-note = Text, tables and charts to edit (.docx)
page-export-xlsx = Workbook for Excel
page-export-xlsx-note = The statements, and the indicators as live formulas (.xlsx)
page-export-html = Report in HTML
page-export-html-note = One file that any browser opens (.html)
page-export-csv = Results as CSV
page-export-csv-note = A plain table of the indicators (.csv)
page-export-json = Results as JSON
page-export-json-note = Unrounded values for other programs (.json)
page-export-document = Saved analysis
page-export-document-note = Statements and settings, to open in Rozbor later (.rozbor.json)
page-worker-unavailable = The part of Rozbor that reads and writes files could not be loaded. Check the connection and reload the page.
page-worker-failed = Work on the file stopped unexpectedly. Your own work is unchanged.

## Tables and charts

page-table = Table
page-copy = Copy
page-table-copied = The table is on the clipboard. Paste it into Word or Excel.
page-copy-failed = The browser did not allow copying. Select the text and press Ctrl+C.
page-save-png = Save PNG
page-save-svg = Save SVG
page-picture-failed = The picture could not be made ({ $cause }). Save the chart as SVG.

## Typed numbers

page-number-too-large = “{ $text }” is too large; the highest amount allowed is 10¹⁸.
page-number-division = “{ $text }” divides by zero.
page-number-formula = “{ $text }” cannot be worked out. Use numbers, + − * / and brackets, for example =1200+35.
page-number-percent = “{ $text }” is a percentage, but a plain number belongs here.

## The editor

page-ico = IČO
page-currency = Currency
page-scale = Amounts are in
page-add-earlier = Add an earlier year
page-add-later = Add a later year
page-add-files = Add from files
page-add-pasted = Add a pasted table
page-no-periods = The analysis has no period. Add a year, or read statements from files.
page-inputs = Other figures
page-tab-marked = { $name } ({ $count ->
    [one] { $count } finding
   *[other] { $count } findings
})
page-form-run = { $statement }, the form for { $first } to { $last }
page-extent = Extent of the form
page-extent-full = Full form
page-extent-abridged = Abridged form
page-extent-micro = Micro form
page-column = Column of the assets
page-column-net = Net
page-column-gross = Gross
page-column-adjustment = Adjustment
page-hide-empty = Hide empty lines
page-carry = Carry changes into stated subtotals
page-all-hidden = This statement is still empty. To fill it in, stop hiding empty lines.
page-editor-keys = Move with the arrows, Tab and Enter, and just type. F2 edits a cell, Delete clears it, Shift with the arrows selects a block, Ctrl+C and Ctrl+V copy and paste it, Ctrl+Z undoes. To leave the table, press Esc and then Tab.
page-editor-sums = Subtotals in italics are added up from their lines; a stated one wins. A blank is zero only where the sums show it. Click a period’s year to change its length or its forms.
page-editor-inputs = All of these are optional. Amounts are in { $unit }, the share price in { $currency }, and rates in per cent.
page-cell-hint = Type a number or a sum, such as =1200+35.
page-cell-summed = Added up from its lines. An amount that you type will win.
page-cell-differs = Its lines add up to { $sum }.
page-use-sum = Use the sum, { $sum }
page-no-such-line = This period’s form has no such line.
page-paste-cell = Nothing was pasted. Row { $row }, column { $column } of the block: { $cause }
page-paste-overflow = Nothing was pasted: a block of { $rows } × { $columns } does not fit from this cell. Add years, or start higher up.
page-paste-too-large = Nothing was pasted: the text is far larger than the table.
page-paste-as-statement = Read it as a statement
page-no-findings = Checks on the statements: nothing found.
page-findings = Checks on the statements: { $counts }
page-errors = { $count ->
    [one] { $count } error
   *[other] { $count } errors
}
page-warnings = { $count ->
    [one] { $count } warning
   *[other] { $count } warnings
}
page-notes = { $count ->
    [one] { $count } note
   *[other] { $count } notes
}
page-show-cell = Show the cell
page-fix = Correct to { $amount }
page-period = Period { $period }
page-period-edit = Change or remove the period { $period }
page-period-year = Ends in year
page-period-month = Ends in month
page-period-months = Months
page-balance-form = Balance sheet
page-income-form = Income statement
page-form-since = the { $since } form
page-form-by-nature = by nature, the { $since } form
page-form-by-function = by function, the { $since } form
page-form-fixed = { $label }: { $form }. The form can be changed only while the statement is empty.
page-apply = Apply
page-remove-period = Remove the period
page-period-removed = The period { $period } was removed. Undo brings it back.
