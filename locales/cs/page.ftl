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
page-section-plan = Plán a hodnota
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
