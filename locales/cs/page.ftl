## The frame

page-title = Finanční analýza firmy
page-language = Česky
page-home = Úvod a uložené analýzy
page-skip = Přeskočit na obsah
page-sections = Části analýzy
page-section-overview = Přehled
page-section-statements = Výkazy
page-section-structure = Struktura a vývoj
page-section-indicators = Ukazatele
page-section-du-pont = Du Pont
page-section-models = Modely
page-section-comparison = Srovnání
page-section-what-if = Co kdyby
page-section-check = Kontrola mých čísel
page-section-report = Zpráva
page-section-method = Metodika
page-working = Postup výpočtu
page-notices = Oznámení
page-close = Zavřít
page-cancel = Zrušit
page-open = Otevřít
page-undo = Vrátit zpět
page-redo = Provést znovu
page-unnamed = Firma bez názvu
page-update = Je připravena nová verze Rozboru. Vaše práce zůstane zachována.
page-update-now = Aktualizovat
page-crash-title = Omlouváme se, Rozbor se zastavil
page-crash-text = Chyba je v programu, ne u vás. Uložené analýzy zůstaly beze změny a tu rozpracovanou si můžete stáhnout.
page-crash-download = Stáhnout moje data
page-crash-restart = Spustit znovu

## The start screen

page-start-lead = Z rozvahy a výsledovky spočítá ukazatele a modely, vysvětlí každé číslo a napíše zprávu.
page-drop = Přetáhněte sem účetní výkazy
page-drop-formats = PDF ze sbírky listin, skeny a fotky, Excel, ODS, CSV, XML daňového přiznání nebo uložená analýza. Všechny roky jedné firmy najednou.
page-camera = Vyfotit výkazy
page-camera-next = Vyfotit další stranu
page-camera-read = Přečíst { $count ->
    [one] fotku
    [few] { $count } fotky
   *[other] { $count } fotek
}
page-camera-discard = Zahodit
page-choose-files = Vybrat soubory
page-paste = Vložit ze schránky
page-paste-label = Zkopírujte výkazy z Wordu, Excelu nebo webu i se záhlavím s roky a vložte je sem.
page-paste-read = Načíst
page-pasted-text = Vložený text
page-type-in = Zadat ručně
page-promise = Nic neopustí toto zařízení. Vše se počítá ve vašem prohlížeči.
page-examples = Vyzkoušejte na skutečné firmě
page-new-company = Nová firma
page-company-name = Název firmy
page-last-year = Poslední rok
page-year-count = Počet let
page-create = Založit
page-method-link = Co a jak Rozbor počítá
page-offline = Bez internetu
page-offline-hosted = Po první návštěvě funguje tato stránka i bez připojení a z nabídky prohlížeče ji lze nainstalovat. Celý Rozbor si také můžete odnést v jediném souboru.
page-offline-single = Tento soubor obsahuje celý Rozbor. Prohlížeč mu nedovolí žádné spojení se sítí.
page-single-file = Stáhnout rozbor.html
page-single-file-failed = Soubor rozbor.html se nepodařilo stáhnout ({ $cause }). Zkontrolujte připojení.
page-file-problem = { $file }: { $cause }

## Saved companies

page-companies = Uložené analýzy
page-companies-open = Vaše analýzy
page-changed = změněno { $day }. { $month }. { $year } v { $time }
page-search = Hledat podle názvu
page-show-all = Zobrazit všech { $count }
page-rename = Přejmenovat
page-rename-named = Přejmenovat: { $name }
page-duplicate-named = Vytvořit kopii: { $name }
page-download-named = Uložit do souboru: { $name }
page-delete-named = Smazat: { $name }
page-copy-name = { $name } (kopie)
page-deleted = Analýza „{ $name }“ byla smazána.
page-company-gone = Tato analýza už v prohlížeči uložena není.
page-unreadable-title = Analýzu nelze otevřít
page-unreadable-text = Zůstává uložena tak, jak je, a Rozbor ji nepřepíše. Můžete si ji stáhnout.
page-unreadable-download = Stáhnout, jak je

## Storage

page-keeping = Stav ukládání
page-saved = Uloženo
page-saving = Ukládám…
page-unsaved = Jen v paměti
page-your-data = Vaše data
page-data-note = Analýzy se ukládají jen do tohoto prohlížeče a zmizí, když smažete jeho data. Zálohu obnovíte tak, že ji přetáhnete na tuto stránku.
page-on-disk = Rozbor je otevřen z disku. V Chromu a Edgi si uložené analýzy může přečíst každý jiný soubor HTML, který z disku otevřete. Firefox je váže k umístění souboru: po přesunutí nebo přejmenování je neuvidíte. Pro důvěrná čísla zapněte soukromý režim a práci ukládejte do souboru.
page-private = Soukromý režim: nic neukládat
page-go-private = Zapnout soukromý režim
page-private-banner = Soukromý režim: nic se neukládá a zavřením nebo obnovením stránky práce zmizí. Dříve uložené analýzy jsou skryté, ne smazané.
page-storage-full = Úložiště prohlížeče je plné. Můžete pracovat dál, ale změny jsou jen v paměti: stáhněte si zálohu nebo smažte starší analýzy.
page-storage-forbidden = Prohlížeč nedovoluje ukládat ({ $cause }). Můžete pracovat dál, ale jen v paměti: před zavřením stránky si stáhněte zálohu.
page-storage-closed = Prohlížeč své úložiště zavřel nebo vymazal. Otevřená analýza je teď jen v paměti; další změna ji uloží znovu.
page-storage-failed = Úložiště prohlížeče neodpovídá ({ $cause }).
page-preset-unsaved = Změnu sady „{ $name }“ se nepodařilo uložit; platí jen do zavření stránky.
page-changed-elsewhere = Analýza se změnila na jiné kartě. Zde vidíte její novou podobu.
page-deleted-elsewhere = Tato analýza byla na jiné kartě smazána. Pokud ji zde upravíte, uloží se znovu.
page-conflict = Tutéž analýzu mezitím změnila jiná karta. Obě verze jsou zachovány; ta zdejší je uložena jako „{ $name }“.
page-conflict-name = { $name } (souběžná úprava)
page-backup = Stáhnout zálohu
page-backup-restored = Obnoveno ze zálohy: { $count } z { $total ->
    [one] { $total } analýzy
   *[other] { $total } analýz
}.
page-backup-lacks = V záloze chybí „{ $name }“. { $cause }
page-backup-damaged = Záloha je poškozená nebo neúplná ({ $cause }).
page-backup-newer = Zálohu vytvořila novější verze Rozboru. Otevřete ji v aktuální verzi.
page-backup-too-large = Záloha je větší než { $megabytes } MB.
page-erase = Vymazat vše
page-erase-text = Z tohoto prohlížeče zmizí všechny analýzy, sady konvencí i nastavení, a to i na ostatních otevřených kartách. Nelze to vrátit zpět. Stažené soubory a odkazy v historii prohlížeče zůstanou.
page-erase-confirm = Ano, vše vymazat
page-erased = Vše bylo vymazáno.
page-erase-failed = Uložené analýzy se nepodařilo vymazat ({ $cause }). Smažte data této stránky v nastavení prohlížeče.

## Links

page-share = Sdílet
page-share-text = Odkaz v sobě nese celou analýzu včetně konvencí. Je v části adresy za znakem #, kterou prohlížeč žádnému serveru neposílá.
page-share-warning = Kdo má odkaz, má i všechna čísla. Odkaz nelze odvolat.
page-share-sealed = Kdo má odkaz i heslo, má i všechna čísla. Zvolte několik slov a pošlete je jinou cestou než odkaz.
page-share-passphrase = Heslo pro zašifrování (nepovinné)
page-share-making = Připravuji odkaz…
page-share-link = Odkaz ({ $count ->
    [one] { $count } znak
    [few] { $count } znaky
   *[other] { $count } znaků
})
page-share-long = Takto dlouhý odkaz mohou některé programy zkrátit. Jistější je poslat uloženou analýzu jako soubor.
page-share-copy = Kopírovat odkaz
page-share-on-disk = Rozbor je otevřen z disku, takže odkaz na něj by jinde nefungoval. Pošlete analýzu jako soubor, nebo zadejte adresu Rozboru, kterému důvěřujete.
page-share-document = Uložit analýzu do souboru
page-share-host = Adresa, na které běží Rozbor
page-share-host-invalid = Zadejte webovou adresu, která začíná https://.
page-link-copied = Odkaz je ve schránce.
page-link-opened = Analýza z odkazu je otevřena jako vaše vlastní kopie.
page-link-damaged = Odkaz je neúplný nebo pozměněný. Zkopírujte ho znovu celý, případně si vyžádejte analýzu jako soubor.
page-link-newer = Odkaz vytvořila novější verze Rozboru. Otevřete ho v aktuální verzi.
page-link-too-large = Odkaz by po rozbalení měl přes { $megabytes } MB, a proto ho Rozbor neotevře.
page-link-too-much = Analýza je na odkaz příliš velká. Pošlete ji jako soubor.
page-link-no-crypto = Prohlížeč zde nedovoluje šifrování. Otevřete Rozbor přes https:// nebo ze souboru rozbor.html.
page-link-wrong-passphrase = Toto heslo odkaz neotevře. Záleží na velkých písmenech i diakritice.
page-sealed-title = Odkaz je chráněn heslem
page-sealed-text = Zadejte heslo, které vám dal odesílatel.
page-sealed-passphrase = Heslo

## Exports

page-export = Export
page-exporting = Připravuji soubor…
page-export-print = Vytisknout zprávu
page-export-print-note = Na A4, nebo z dialogu tisku do PDF
page-export-docx = Zpráva pro Word
page-export-docx-note = Text, tabulky a grafy k dalším úpravám (.docx)
page-export-xlsx = Sešit pro Excel
page-export-xlsx-note = Výkazy a ukazatele jako živé vzorce (.xlsx)
page-export-html = Zpráva v HTML
page-export-html-note = Jeden soubor, který otevře každý prohlížeč (.html)
page-export-csv = Výsledky v CSV
page-export-csv-note = Prostá tabulka ukazatelů (.csv)
page-export-json = Výsledky v JSON
page-export-json-note = Nezaokrouhlené hodnoty pro další programy (.json)
page-export-document = Uložená analýza
page-export-document-note = Výkazy i nastavení k pozdějšímu otevření v Rozboru (.rozbor.json)
page-worker-unavailable = Část Rozboru, která čte a zapisuje soubory, se nepodařilo načíst. Zkontrolujte připojení a načtěte stránku znovu.
page-worker-failed = Zpracování souboru se nečekaně zastavilo. Vaše práce zůstala beze změny.

## Tables and charts

page-table = Tabulka
page-copy = Kopírovat
page-table-copied = Tabulka je ve schránce. Vložte ji do Wordu nebo Excelu.
page-copy-failed = Prohlížeč kopírování nedovolil. Označte text a stiskněte Ctrl+C.
page-save-png = Uložit PNG
page-save-svg = Uložit SVG
page-picture-failed = Obrázek se nepodařilo vytvořit ({ $cause }). Uložte graf jako SVG.

## Typed numbers

page-number-too-large = „{ $text }“ je příliš mnoho; nejvyšší povolená částka je 10¹⁸.
page-number-division = „{ $text }“ dělí nulou.
page-number-formula = „{ $text }“ nelze spočítat. Použijte čísla, + − * / a závorky, například =1200+35.
page-number-percent = „{ $text }“ je v procentech, ale sem patří prosté číslo.

## The editor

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
