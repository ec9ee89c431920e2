industry-unknown = Řádek „{ $title }“ není známý ukazatel a byl vynechán.
industry-nothing = V tabulce není žádný známý ukazatel. Pojmenujte řádky jako v analýze, například „Běžná likvidita“ nebo „ROE – medián“.
industry-not-a-number = „{ $text }“ v řádku „{ $title }“ nelze přečíst jako číslo.
industry-twice = Řádek „{ $title }“ uvádí pro ukazatel { $indicator } a období { $period } jinou hodnotu než řádek před ním. Ponechte jen údaje odvětví.
industry-order = Kvartily ukazatele { $indicator } v období { $period } nejdou od dolního přes medián k hornímu.
industry-skipped-years = Vynechány roky, které ještě nenastaly nebo jsou příliš staré: { $years }.
industry-as-percent = { $indicator }: čísla bez znaku % se čtou jako procenta, tedy { $number } jako { $number } %.
industry-as-fraction = { $indicator }: čísla bez znaku % se čtou jako podíly. Má-li { $number } znamenat { $number } %, připište znak % k názvu řádku.
industry-not-text = Údaje o odvětví vložte jako sešit Excelu nebo ODS, jako CSV, nebo jako text.
industry-own-row = Řádek „{ $title }“ považujeme za údaje firmy, nikoli odvětví, a byl vynechán.
industry-unit = { $indicator }: částky se čtou v jednotce výkazů ({ $unit }).
view-industry-intro = Rozbor žádné údaje o odvětvích neobsahuje. Zadejte je ze zdroje, který můžete citovat, například z Finanční analýzy podnikové sféry MPO, nebo je níže spočítejte z konkurentů. Objeví se vedle firmy v tabulkách a grafech a hodnocení se pak řídí jimi.
view-industry-figures = Údaje o odvětví
view-industry-name-example = např. CZ-NACE 10
view-industry-source = Zdroj údajů
view-industry-source-example = kdo údaje vydal, kde a kdy
view-industry-unsourced = Doplňte zdroj údajů. Zpráva ho uvádí pod každou tabulkou a grafem s odvětvím.
view-industry-type = Zadat po ukazatelích
view-industry-clear = Smazat údaje o odvětví
view-industry-table = Vložte součtové výkazy odvětví, nebo tabulku jeho ukazatelů: řádky jako v analýze, roky ve sloupcích. Kvartily a medián pište k názvu.
view-industry-table-example = Ukazatel{"\u0009"}{ $years }
    Běžná likvidita
    ROE – medián
view-industry-read = Načíst tabulku
view-industry-file = Vybrat soubor
view-industry-taken = { $count ->
    [one] Načetl se { $count } ukazatel.
    [few] Načetly se { $count } ukazatele.
    *[other] Načetlo se { $count } ukazatelů.
    }
view-industry-unread = { $file }: { $cause }
view-industry-paste = Vložit nebo načíst
industry-count = Počet firem
industry-pasted = vložená tabulka
industry-sums = Součtové výkazy odvětví: { $periods }. Ukazatele se z nich počítají podle vašich konvencí.
industry-sums-read = Načetly se součtové výkazy odvětví.
industry-other-years = Žádný rok odvětví se neshoduje s obdobím této firmy, takže zatím není co srovnat.
industry-doubtful = Některé součty ve výkazech odvětví nesedí. Ukazatele, které na nich závisejí, jsou vynechány.

# Saved ones
industry-saved-ones = Uložená odvětví
industry-save = Uložit odvětví i pro jiné firmy
industry-use = Použít
industry-in-use = používá se
industry-unnamed = Odvětví { $number }
industry-saved = Odvětví „{ $name }“ je uloženo.
industry-replaced = Odvětví „{ $name }“ bylo nahrazeno.
industry-deleted = Odvětví „{ $name }“ bylo smazáno.

# The diagnosis
weakness-industry_margin = Marže pod úrovní odvětví
    .evidence = Rentabilita tržeb činí { $value } proti hranici { $bound } obvyklé v odvětví. Rozdíl odpovídá { $stake } zisku.
    .measure = Přiblížit marži odvětví
    .remedy = K marži obvyklé v odvětví chybí { $stake }{ $sized ->
        [yes] , čemuž odpovídá zvýšení cen o { $size }
       *[no] {""}
    }. Srovnání jednotlivých nákladů s odvětvím ukáže, kde rozdíl vzniká.
weakness-industry_collection = Inkaso pomalejší než v odvětví
    .evidence = Odběratelé platí za { $value }, zatímco hranice obvyklá v odvětví je { $bound }. Rozdíl váže { $stake }.
    .measure = Zrychlit inkaso na úroveň odvětví
    .remedy = Zkrácení doby inkasa o { $size } by jednorázově uvolnilo { $stake }.
weakness-industry_stock = Zásoby vyšší než v odvětví
    .evidence = Zásoby vydrží { $value }, zatímco hranice obvyklá v odvětví je { $bound }. Rozdíl váže { $stake }.
    .measure = Snížit zásoby na úroveň odvětví
    .remedy = Zkrácení doby obratu zásob o { $size } by jednorázově uvolnilo { $stake }.
strength-industry_margin = Marže nad úrovní odvětví
    .evidence = Rentabilita tržeb činí { $value } a přesahuje hranici { $bound } obvyklou v odvětví.
