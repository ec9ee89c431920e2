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
