import-in-file = { $file }: { $message }
import-in-row = row { $row }: { $message }

import-cannot-open = The file cannot be opened ({ $cause }).
import-empty = The file is empty.
import-binary = Rozbor does not read this kind of file. Use PDF, Excel, ODS, XML or text (CSV, TSV).
import-damaged = The file is damaged or cut short ({ $cause }). Save or download it again.
import-crashed = Reading the file failed; it is probably damaged. Save it again, perhaps in another format.
import-no-statement = No balance sheet, income statement or cash flow statement was found. A table needs the names of lines in its rows, years in its header, and amounts rather than shares or changes.
import-no-amounts = The tables hold no amounts. Fill them in and save the file.
import-nothing-left = There is no statement left to read. Add a balance sheet or an income statement.
import-public-body = This is the form of a public body (decree 410/2009 Sb.). Rozbor reads only the statements of businesses.
import-non-profit = This is the form of a non-profit organisation (decree 504/2002 Sb.). Rozbor reads only the statements of businesses.
import-financial-institution = This is the form of a bank, an insurer or another financial institution. Rozbor reads only statements under decree 500/2002 Sb.
import-ifrs = These are IFRS statements. Rozbor reads only Czech statements under decree 500/2002 Sb.

import-too-large = The file is larger than { $limit } MB. Save just the pages or sheets with the statements.
import-inflates = Unpacked, the file would exceed { $limit } MB. Save just the statements.
import-too-many-cells = The file has over 2 million cells. Save just the statements.
import-too-many-rows = The tables have over 20,000 rows. Save just the statements.
import-too-deep = The file's content is nested more than { $limit } levels deep.

import-not-a-number = “{ $text }” is not a number.
import-number-ambiguous = In “{ $text }” the point may separate thousands or decimals. Use a space for thousands and a comma for decimals.
import-number-too-large = The amount “{ $text }” is too large; the limit is 10¹⁸.

import-cell-unreadable = The cell “{ $text }” is not a number and was left blank.
import-cell-without-heading = The number “{ $text }” stands outside the header's columns and was not read.
import-doubt-label = The label matches only in part.
import-doubt-no-label = The row has no label.
import-doubt-shared = It is added to another row.
import-doubt-twin = Several lines of the statement have this label.
import-doubt-total = The total differs from the rows that were read; some may be missing.
import-row-unplaced = “{ $text }” matches no line and was not read.
import-row-doubtful = “{ $text }” was read as { $id } { $line }. { $doubt }
import-row-odd = “{ $text }”: { $doubt }

import-costs-turned = Costs are written as negatives; their signs were turned to those of the form.
import-given-twice = { $line } is given twice for { $period }. { $kept } was used, not { $dropped }.
import-currency-left-out = The statements in { $currency } were left out.
import-side-missing = One side of the balance sheet is missing ({ $statement }). Is the file cut short?

import-ask-scale = The table states no unit. Are the amounts in units, thousands or millions?
import-ask-years = { $count ->
    [one] The statement shows no year. In which year does the current period end?
   *[other] The { $count } columns have no years above them. Which years are they, from left to right?
}
import-ask-fractions = The number “{ $example }” can be read in two ways. Does its mark separate thousands or decimals?
import-ask-currency = The statements are in different currencies ({ $found }) and cannot be merged. Which currency should be read?
import-ask-companies = By their IČO, the files belong to different companies ({ $found }). Merge them anyway?
import-ask-cut-short = The file ends in the middle of a row, so it is probably cut short. Read it anyway?
import-ask-incomplete = A statement ({ $statement }) seems cut short: further lines are missing, so its totals would be wrong. Read it anyway?

import-answer-with = { $question } Answer with { $option }.
import-restated-option = Amounts that a later filing restates: { $count }. The later filing was used; --restated earlier picks the earlier one.
import-option-row = --row: the files have no row { $row } with amounts.
import-option-row-ambiguous = --row: several files have a row { $row }. Write it as FILE:{ $row }.
import-option-line = --row: the statement of row { $row } has no line “{ $line }”.

import-cut-short = The file is cut short: its end is missing. Save or download it again.
import-locked = The file is locked with a password. Save a copy without it, or type the statements in.
import-picture-kind = This kind of TIFF is not read. Save the picture as PNG, JPEG or PDF.
import-picture-blank = No print was found in the picture. Scan the page, or photograph it from straight above in good light.
import-picture-coarse = The print in the picture is too small to read. Scan at 200 dpi or more, photograph from closer up, or zoom in before taking a screenshot.
import-picture-blurred = The print in the picture is blurred or faint. Scan it in grey at 200 to 300 dpi, or photograph it again in focus and in good light.
import-picture-no-statement = No balance sheet, income statement or cash flow statement was found in the picture. Each page should be seen whole, with the names of the lines and the headings of the columns.
import-pictures-too-large = The pictures together are larger than { $limit } MB. Give fewer at once, or save them smaller.
import-pages-scanned = Of the pages that are pictures, { $count ->
    [0] none seemed to hold a statement.
    [one] only page { $pages } seemed to hold a statement and was read.
   *[other] only pages { $pages } seemed to hold statements and were read.
}
import-option-pages = --pages: no file is named { $file }.
import-on-pages = { $count ->
    [one] page
   *[other] pages
} { $pages }: { $message }
import-word = Of documents, Rozbor reads only .docx. Save it in that format or as PDF, or copy and paste its tables.
import-too-many-pages = The PDF has over 1,000 pages. Save just the pages with the statements.
import-too-many-pixels = A picture has over { $limit } million pixels. Scan or save it at a lower resolution; 300 dpi is enough.
import-no-such-page = The file has no page { $page }.
import-pdf-no-text = The PDF holds no readable text. You can type the statements in.
import-attachment-foreign = An attached XML file of another company (IČO { $ico }) was not read.
import-xml-foreign = This XML is neither a corporate tax return nor financial statements from the public register.
import-xml-no-statements = The return has no balance sheet or income statement filled in; the statements may be in its attachment.
import-xml-old = XML for periods before 2016 numbers its rows differently and is not read. Use a PDF of the same statements.
import-xml-decree = The statements follow decree { $decree }. Rozbor reads only statements under decree 500/2002 Sb.
import-xml-row-twice = The XML has row { $row } twice.
import-xml-by-sums = A further statement in the XML ({ $element }) was read with its rows in the printed order, in which its sums hold.
import-hidden-left-out = Hidden sheets, rows or columns were not read.
import-hidden-only = No statement was found in what the workbook shows. Hidden sheets, rows and columns are not read; if the statements are there, unhide them and save the file.
import-look-unread = It could not be told which rows and columns are hidden or which numbers are shown in thousands, so all were read as stored. Save the file as .xlsx.
import-xml-unread = A further statement in the XML ({ $element }) was not read: its rows add up neither as an income statement by function nor as a cash flow statement.

import-template-company = Company name:
import-template-ico = IČO:
import-template-hint = Fill in the amounts; the header's years and unit can be changed.
import-template-code = Code
import-template-line = Item (CZK thousand)
import-template-inputs = Further figures
import-template-failed = The template could not be made ({ $cause }).

import-scanning = Reading picture { $page } of { $count }
import-pages-title = { $file }: { $count ->
    [0] choose the pages with the statements
    [one] read from page { $pages }
   *[other] read from pages { $pages }
}
import-pages-help = Tick the pages that hold the statements. The others are left out.
import-page = Page { $page }
import-pages-read = Read the ticked pages
import-reading-title = Reading the files…
import-cancel = Cancel
import-refused-title = { $count ->
    [one] The file could not be read
   *[other] The files could not be read
}
import-refused-text = Your analyses are unchanged.
import-back = Back
import-type-in = Type the statements in
import-template = Download the Excel template
import-template-file = rozbor-template
import-added = The statements have been added.

import-review-title = Check what was read
import-files = Files to use
import-open-questions = { $count ->
    [one] One question is still open.
   *[other] { $count } questions are still open.
}
import-ready = Periods: { $periods }. Amounts in { $unit }.
import-accept = Use the statements
import-field-unit = The amounts are
import-units = in whole units
import-thousands = in thousands
import-millions = in millions
import-field-years = { $count ->
    [one] Year
   *[other] Years of the { $count } columns
}
import-for-example = e.g. { $example }
import-field-mark = The mark separates
import-mark-thousands = thousands
import-mark-decimal = decimals
import-field-currency = Currency
import-field-merge = Yes, it is one company
import-field-incomplete = Yes, read what there is

import-doubtful-title = Doubtful rows ({ $count })
import-doubtful-text = Check the line of each. A row without a line is not read; rows with the same line are added up.
import-all-title = All rows
import-other-table = Another table
import-rows = { $count ->
    [one] { $count } row
   *[other] { $count } rows
}
import-place = row { $row }
import-no-label = (no label)
import-field-line = Line for the row { $text }
import-target-detail = Breakdown of the row above (not read)
import-target-total = Total outside the form (not read)
import-target-repeated = Repeats another row (not read)
import-target-skipped = Skip
import-target-unplaced = Not placed – choose a line

import-restated-text = A later filing sometimes restates last year. Unless you choose otherwise, the later one is used.
import-earlier = Earlier filing
import-later = Later filing
import-field-filing = Use
import-line = Line
import-slovak = Rozbor does not read this Slovak form. It reads only Úč POD and Úč MÚJ as they have been since 2014.
import-ledger = This is a trial balance or a ledger. Have the accounting program print the balance sheet and the income statement.
import-year-twice = The table at row { $row } has two columns for { $year }. Only the first was read.
import-second-statement = Another statement with other amounts, perhaps a consolidated one, starts at { $row } (page!row) and was not read. To use it, save its pages as a file of their own.
import-sides-differ = Assets and liabilities differ in every period. Check the units and the years of both tables.
import-unit-jumps = Assets differ over 400-fold between { $earlier } and { $later }. Is one of them in another unit?
import-unit-differs = The result for { $period } differs a thousandfold between the balance sheet and the income statement. Is one of them in another unit?
import-template-exists = The file { $file } already exists. Choose another name.
import-year-missing = No column for { $year } was found in one statement ({ $statement }), although the others have it.
import-total-differs = A side of the balance sheet ({ $statement }) does not add up to its total in any period. Check that all its rows were read.
import-all-text = Click a row's line to change it.
import-archive = The file is an archive inside an archive. Unpack it and use the files inside.
import-too-many-files = The archive holds more than { $limit } files. Use only the files of one company.
import-archived-no-statement = Other files of the archive hold no statement and were not read: { $files }.
import-passed-over = { $count ->
    [one] The table from row { $rows } is no statement, or holds only an extract, shares or changes, and was not read.
   *[other] The tables from rows { $rows } are no statements, or hold only extracts, shares or changes, and were not read.
}
import-column-left-out = The columns in { $currency } were not read.
import-rows-alike = { $first } So too { $count } more rows: { $rows }.
import-ask-future = The statement gives the year { $year }, which has yet to come. In which year does the current period end?
import-ask-untied = The file could not be read reliably: { $doubtful } of its { $amounts } amounts do not agree with the form's sums. The usual causes are shifted columns, a poor scan or another form. Read it all the same?
import-doubt-summary = { $proof } Results that rest on the amounts in doubt are marked.
import-doubt-in = { $period }: { $message }
import-more-doubts = { $count } more places are in doubt. All are among the findings.
import-strict = --strict: some figures are in doubt.
import-restated-title = Amounts that differ between the filings ({ $count })
import-decisions-text = Compare the amounts with the source; the first matters most to the results. What you leave will carry a question mark in the analysis.
import-rows-more = More such rows ({ $count })
import-skip-rows = { $count ->
    [one] Leave the row out
   *[other] Leave the unplaced rows out
}

doubt-confirm = It matches the source
doubt-keep = Keep it, it matches the source
doubt-fix-all = Correct all ({ $count })
doubt-suggestion = The sum would hold if “{ $line }” were not { $stated } but { $expected }.
doubt-cells = { $count ->
    [one] Enter another amount
   *[other] Amounts in doubt ({ $count })
}
doubt-more-cells = { $count } more are marked in the statements.
doubt-source = A piece of the source
doubt-show-source = Show in the source
doubt-picture = A piece of page { $page } with the cell marked
doubt-on-page = { $file }, page { $page }: { $text }
doubt-in-row = { $file }, row { $row }
import-register-not-a-report = This answer of the Slovak register holds no statement. It takes the answer “uctovny-vykaz” for an id from “idUctovnychVykazov”.
import-register-deleted = This record has been deleted from the Slovak register.
import-register-attachments = In the register this report has only attachments and no tables. Download the attachments and drop them here.
import-register-no-tables = The register publishes no tables for this report.
import-register-template = The report has template { $template }. Rozbor reads only templates 699 (Úč POD) and 687 (Úč MÚJ).
import-register-cells = The table “{ $statement }” has { $found } cells instead of { $expected }, so there is no telling which belongs where.
import-register-several = The file holds the reports of several companies. Save each one apart.
