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
