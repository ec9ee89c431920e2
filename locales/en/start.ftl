page-start-lead = Turns a Czech or Slovak balance sheet and income statement into ratios and models, explains every number and writes the report.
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
page-forms = The forms
page-forms-czech = the Czech forms
# For a newcomer
page-register = Where to get the statements
page-register-find = Find the company by its name or IČO in the public register at
page-register-open = Open its collection of documents (Sbírka listin) and download the accounts (účetní závěrka). They are free, and each holds two years.
page-register-drop = Drop all the files here at once. Scans and whole annual reports will do.
page-register-slovak = Slovak companies' accounts are at
page-try-scan = Try it on an invented scan
page-scan-name = sample scan.pdf
start-licences = Licences and the software used
page-part-failed = The file could not be loaded ({ $cause }). Try again when you are online.
