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
page-section-plan = Plan and value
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
