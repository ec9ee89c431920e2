cli-binary-output = This format cannot be printed to a terminal. Name a file with -o.
cli-unknown-period = The statements have no period “{ $period }”. They have: { $known }.
cli-overwrite = The output would replace the input file { $file }. Choose another name.

batch-empty = { $folder }: the folder is empty.
batch-no-statements = { $folder }: the folder holds no statements that can be read.
batch-progress = Done { $done }/{ $total }
batch-failed = Companies with files that could not be read: { $count } of { $total }. Everything else is in the table.
batch-no-periods = the document has no period.
batch-crashed = { $file }: reading it ended in an internal error.
