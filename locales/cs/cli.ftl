cli-binary-output = Tento formát nelze vypsat na terminál. Zadejte soubor pomocí -o.
cli-unknown-period = Období „{ $period }“ ve výkazech není. Jsou v nich: { $known }.
cli-overwrite = Výstup by přepsal vstupní soubor { $file }. Zvolte jiný název.

batch-empty = { $folder }: složka je prázdná.
batch-no-statements = { $folder }: ve složce nejsou žádné čitelné výkazy.
batch-progress = Zpracováno { $done }/{ $total }
batch-failed = Firmy s nečitelnými soubory: { $count } z { $total }. Vše ostatní v tabulce je.
batch-no-periods = dokument nemá žádné období.
batch-crashed = { $file }: zpracování skončilo vnitřní chybou.
