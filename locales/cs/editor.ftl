page-ico = IČO
page-currency = Měna
page-scale = Částky jsou v
page-add-earlier = Přidat dřívější rok
page-add-later = Přidat další rok
page-add-files = Přidat ze souborů
page-add-pasted = Přidat ze schránky
page-no-periods = Analýza nemá žádné období. Přidejte rok, nebo načtěte výkazy ze souborů.
page-inputs = Doplňující údaje
page-tab-marked = { $name } ({ $count ->
    [one] { $count } nález
    [few] { $count } nálezy
   *[other] { $count } nálezů
})
page-form-run = { $statement }, výkaz pro { $first } až { $last }
page-extent = Rozsah výkazu
page-extent-full = Plný rozsah
page-extent-abridged = Zkrácený rozsah
page-extent-micro = Mikro rozsah
page-column = Sloupec aktiv
page-column-net = Netto
page-column-gross = Brutto
page-column-adjustment = Korekce
page-hide-empty = Skrýt prázdné řádky
page-carry = Promítat změny do zadaných součtů
page-all-hidden = Tento výkaz je zatím prázdný. Chcete-li ho vyplnit, vypněte skrývání prázdných řádků.
page-editor-keys = Pohybujte se šipkami, klávesami Tab a Enter a rovnou pište. F2 upraví buňku, Delete ji vymaže, Shift se šipkami vybere oblast, Ctrl+C a Ctrl+V ji zkopírují a vloží, Ctrl+Z vrátí změnu. Tabulku opustíte klávesou Esc a pak Tab.
page-editor-sums = Součty psané kurzívou se počítají z řádků; zadaný součet má přednost. Prázdná buňka je nulou jen tehdy, když to plyne ze součtů. Délku a druh výkazů období změníte kliknutím na jeho rok.
page-editor-inputs = Všechny údaje jsou nepovinné. Částky jsou v { $unit }, cena akcie v { $currency }, sazby v procentech.
page-cell-hint = Pište číslo nebo výpočet, například =1200+35.
page-cell-summed = Spočteno z řádků. Zadáte-li částku, bude mít přednost.
page-cell-differs = Řádky dávají { $sum }.
page-use-sum = Použít součet { $sum }
page-no-such-line = Výkaz tohoto období takový řádek nemá.
page-paste-cell = Nic nebylo vloženo. Řádek { $row }, sloupec { $column } bloku: { $cause }
page-paste-overflow = Nic nebylo vloženo: blok { $rows } × { $columns } se od této buňky do tabulky nevejde. Přidejte roky, nebo začněte výš.
page-paste-too-large = Nic nebylo vloženo: text je mnohem větší než tabulka.
page-paste-as-statement = Načíst jako výkaz
page-no-findings = Kontrola výkazů: bez nálezu.
page-findings = Kontrola výkazů: { $counts }
page-errors = { $count ->
    [one] { $count } chyba
    [few] { $count } chyby
   *[other] { $count } chyb
}
page-warnings = { $count } upozornění
page-notes = { $count ->
    [one] { $count } poznámka
    [few] { $count } poznámky
   *[other] { $count } poznámek
}
page-show-cell = Ukázat buňku
page-fix = Opravit na { $amount }
page-period = Období { $period }
page-period-edit = Upravit nebo odebrat období { $period }
page-period-year = Končí v roce
page-period-month = Končí měsícem
page-period-months = Počet měsíců
page-balance-form = Rozvaha
page-income-form = Výkaz zisku a ztráty
page-form-since = vzor z roku { $since }
page-form-by-nature = druhové členění, vzor z roku { $since }
page-form-by-function = účelové členění, vzor z roku { $since }
page-form-fixed = { $label }: { $form }. Vzor lze změnit, jen dokud je výkaz prázdný.
page-apply = Použít
page-remove-period = Odebrat období
page-period-removed = Období { $period } bylo odebráno. Vrátíte ho tlačítkem Vrátit zpět.
