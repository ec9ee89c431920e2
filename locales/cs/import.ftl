import-in-file = { $file }: { $message }
import-in-row = řádek { $row }: { $message }

import-cannot-open = Soubor nelze otevřít ({ $cause }).
import-empty = Soubor je prázdný.
import-binary = Tento druh souboru Rozbor nečte. Použijte PDF, Excel, ODS, XML nebo text (CSV, TSV).
import-damaged = Soubor je poškozený nebo neúplný ({ $cause }). Uložte nebo stáhněte ho znovu.
import-crashed = Čtení souboru selhalo; nejspíš je poškozený. Uložte ho znovu, třeba v jiném formátu.
import-no-statement = Nenašla se rozvaha, výkaz zisku a ztráty ani přehled o peněžních tocích. Tabulka potřebuje v řádcích názvy položek, v záhlaví roky a v buňkách částky, ne podíly či změny.
import-no-amounts = Tabulky neobsahují žádné částky. Vyplňte je a soubor uložte.
import-nothing-left = Nezbývá žádný výkaz k načtení. Přidejte rozvahu nebo výkaz zisku a ztráty.
import-public-body = Jde o výkaz obce, příspěvkové organizace nebo jiné vybrané účetní jednotky (vyhláška 410/2009 Sb.). Rozbor čte jen výkazy podnikatelů.
import-non-profit = Jde o výkaz neziskové organizace (vyhláška 504/2002 Sb.). Rozbor čte jen výkazy podnikatelů.
import-financial-institution = Jde o výkaz banky, pojišťovny nebo jiné finanční instituce. Rozbor čte jen výkazy podnikatelů podle vyhlášky 500/2002 Sb.
import-ifrs = Jde o výkazy podle IFRS. Rozbor čte jen české výkazy podle vyhlášky 500/2002 Sb.

import-too-large = Soubor je větší než { $limit } MB. Uložte zvlášť jen stránky nebo listy s výkazy.
import-inflates = Po rozbalení by měl soubor přes { $limit } MB. Uložte zvlášť jen výkazy.
import-too-many-cells = Soubor má přes 2 miliony buněk. Uložte zvlášť jen výkazy.
import-too-many-rows = Tabulky mají přes 20 000 řádků. Uložte zvlášť jen výkazy.
import-too-deep = Obsah souboru je vnořen do více než { $limit } úrovní.

import-not-a-number = „{ $text }“ není číslo.
import-number-ambiguous = U „{ $text }“ není jasné, zda tečka odděluje tisíce. Tisíce oddělte mezerou, desetiny čárkou.
import-number-too-large = Částka „{ $text }“ je příliš velká; nejvýše lze zadat 10¹⁸.

import-cell-unreadable = Buňka „{ $text }“ není číslo a zůstala prázdná.
import-cell-without-heading = Číslo „{ $text }“ stojí mimo sloupce záhlaví a nenačetlo se.
import-doubt-label = Název odpovídá jen zčásti.
import-doubt-no-label = Řádek nemá název.
import-doubt-shared = Sčítá se s jiným řádkem.
import-doubt-twin = Stejný název má ve výkazu více položek.
import-doubt-total = Součet neodpovídá načteným řádkům; některé asi chybějí.
import-row-unplaced = „{ $text }“ se nepodařilo přiřadit k žádné položce a nenačetl se.
import-row-doubtful = „{ $text }“ se načetl jako { $id } { $line }. { $doubt }
import-row-odd = „{ $text }“: { $doubt }

import-costs-turned = Náklady jsou zapsány záporně; načetly se s opačným znaménkem, jak je uvádí výkaz.
import-given-twice = Položka { $line } je za období { $period } uvedena dvakrát. Použilo se { $kept }, nikoli { $dropped }.
import-currency-left-out = Výkazy v měně { $currency } se nenačetly.
import-side-missing = Chybí jedna strana rozvahy ({ $statement }). Není soubor neúplný?

import-ask-scale = Tabulka neuvádí jednotku. Jsou částky v korunách, tisících, nebo milionech?
import-ask-years = { $count ->
    [one] Výkaz neuvádí rok. Kterým rokem končí běžné období?
   *[other] Sloupce ({ $count }) nemají v záhlaví roky. Které roky to jsou, zleva doprava?
}
import-ask-fractions = Číslo „{ $example }“ lze číst dvěma způsoby. Odděluje znaménko tisíce, nebo desetinná místa?
import-ask-currency = Výkazy jsou v různých měnách ({ $found }) a nelze je sloučit. Kterou měnu načíst?
import-ask-companies = Soubory patří podle IČO různým firmám ({ $found }). Opravdu je sloučit?
import-ask-cut-short = Soubor končí uprostřed řádku, takže je nejspíš neúplný. Načíst ho přesto?
import-ask-incomplete = Výkaz ({ $statement }) je zřejmě neúplný: chybějí jeho další řádky a součty by vyšly chybně. Načíst ho přesto?

import-answer-with = { $question } Odpovězte volbou { $option }.
import-restated-option = Počet částek, které pozdější výkaz uvádí jinak: { $count }. Použil se pozdější; dřívější zvolí --restated earlier.
import-option-row = --row: řádek { $row } v souborech není nebo nemá částky.
import-option-row-ambiguous = --row: řádek { $row } je ve více souborech. Zapište ho jako SOUBOR:{ $row }.
import-option-line = --row: výkaz s řádkem { $row } nemá položku „{ $line }“.

import-cut-short = Soubor je neúplný: chybí jeho konec. Uložte nebo stáhněte ho znovu.
import-locked = Soubor je zamčený heslem. Uložte kopii bez hesla, nebo výkazy zadejte ručně.
import-picture-kind = Tento druh TIFFu Rozbor nečte. Uložte obrázek jako PNG, JPEG nebo PDF.
import-picture-blank = Na obrázku se nenašel žádný tisk. Stranu naskenujte, nebo ji vyfoťte kolmo shora a za dobrého světla.
import-picture-coarse = Písmo na obrázku je ke čtení příliš drobné. Skenujte aspoň ve 200 dpi, foťte z větší blízkosti, nebo si stránku před snímkem obrazovky zvětšete.
import-picture-blurred = Písmo na obrázku je rozmazané nebo slabé. Naskenujte stranu v odstínech šedi ve 200 až 300 dpi, nebo ji vyfoťte znovu, ostře a za dobrého světla.
import-picture-no-statement = Na obrázku se nenašla rozvaha, výkaz zisku a ztráty ani přehled o peněžních tocích. Každá strana má být vidět celá, s názvy položek i záhlavím sloupců.
import-pictures-too-large = Obrázky mají dohromady přes { $limit } MB. Zadejte jich najednou méně, nebo je uložte menší.
import-pages-scanned = Ze stran, které jsou obrázkem, { $count ->
    [0] nevypadala jako výkaz žádná.
    [one] vypadala jako výkaz a byla přečtena jen strana { $pages }.
   *[other] vypadaly jako výkazy a byly přečteny jen strany { $pages }.
}
import-option-pages = --pages: žádný soubor se nejmenuje { $file }.
import-on-pages = { $count ->
    [one] strana
   *[other] strany
} { $pages }: { $message }
import-word = Rozbor čte z dokumentů jen formát .docx. Uložte dokument v něm nebo jako PDF, případně tabulky zkopírujte a vložte.
import-too-many-pages = PDF má přes 1 000 stran. Uložte zvlášť jen stránky s výkazy.
import-too-many-pixels = Obrázek má přes { $limit } milionů bodů. Naskenujte nebo uložte ho v nižším rozlišení; 300 dpi stačí.
import-no-such-page = Soubor nemá stranu { $page }.
import-pdf-no-text = PDF neobsahuje čitelný text. Výkazy můžete zadat ručně.
import-attachment-foreign = Přiložený soubor XML jiné firmy (IČO { $ico }) nebyl načten.
import-xml-foreign = Toto XML není přiznání k dani z příjmů právnických osob ani účetní závěrka ze sbírky listin.
import-xml-no-statements = Přiznání nemá vyplněnou rozvahu ani výkaz zisku a ztráty; výkazy mohou být v jeho příloze.
import-xml-old = XML za období před rokem 2016 čísluje řádky jinak a Rozbor ho nečte. Použijte PDF téže závěrky.
import-xml-decree = Výkazy jsou sestaveny podle vyhlášky { $decree }. Rozbor čte jen výkazy podle vyhlášky 500/2002 Sb.
import-xml-row-twice = Řádek { $row } je v XML dvakrát.
import-xml-by-sums = Další výkaz v XML ({ $element }) se načetl s řádky v tištěném pořadí, ve kterém jeho součty souhlasí.
import-hidden-left-out = Skryté listy, řádky nebo sloupce se nenačetly.
import-hidden-only = Ve viditelné části sešitu se nenašel žádný výkaz. Skryté listy, řádky a sloupce se nečtou; pokud jsou výkazy v nich, zobrazte je a soubor uložte.
import-look-unread = Nepodařilo se zjistit, které řádky a sloupce jsou skryté a která čísla se zobrazují v tisících, proto se vše načetlo tak, jak je to uloženo. Uložte soubor jako .xlsx.
import-xml-unread = Další výkaz v XML ({ $element }) se nenačetl: součty jeho řádků neodpovídají výkazu zisku a ztráty v účelovém členění ani přehledu o peněžních tocích.

import-template-company = Obchodní firma:
import-template-ico = IČO:
import-template-hint = Vyplňte částky; záhlaví s roky i jednotkou lze přepsat.
import-template-code = Označení
import-template-line = Položka (v tis. Kč)
import-template-inputs = Doplňující údaje
import-template-failed = Šablonu se nepodařilo vytvořit ({ $cause }).

import-scanning = Čte se obrázek { $page } z { $count }
import-pages-title = { $file }: { $count ->
    [0] vyberte strany s výkazy
    [one] přečteno ze strany { $pages }
   *[other] přečteno ze stran { $pages }
}
import-pages-help = Zaškrtněte strany, na kterých jsou výkazy. Ostatní se vynechají.
import-page = Strana { $page }
import-pages-read = Přečíst zaškrtnuté strany
import-reading-title = Čtu soubory…
import-cancel = Zrušit
import-refused-title = { $count ->
    [one] Soubor se nepodařilo přečíst
   *[other] Soubory se nepodařilo přečíst
}
import-refused-text = Vaše analýzy zůstaly beze změny.
import-back = Zpět
import-type-in = Zadat výkazy ručně
import-template = Stáhnout šablonu pro Excel
import-template-file = rozbor-sablona
import-added = Výkazy jsou přidány.

import-review-title = Kontrola načtených výkazů
import-files = Soubory, které se použijí
import-open-questions = { $count ->
    [one] Zbývá odpovědět na jednu otázku.
    [few] Zbývá odpovědět na { $count } otázky.
   *[other] Zbývá odpovědět na { $count } otázek.
}
import-ready = Období { $periods }; částky v { $unit }.
import-accept = Použít výkazy
import-field-unit = Částky jsou
import-units = v korunách (jednotkách měny)
import-thousands = v tisících
import-millions = v milionech
import-field-years = { $count ->
    [one] Rok
   *[other] Roky sloupců ({ $count })
}
import-for-example = např. { $example }
import-field-mark = Znaménko odděluje
import-mark-thousands = tisíce
import-mark-decimal = desetinná místa
import-field-currency = Měna
import-field-merge = Ano, jde o jednu firmu
import-field-incomplete = Ano, načíst, co v souboru je

import-doubtful-title = Nejisté řádky ({ $count })
import-doubtful-text = U každého zkontrolujte položku výkazu. Řádek bez položky se nenačte; řádky se stejnou položkou se sečtou.
import-all-title = Všechny řádky
import-other-table = Jiná tabulka
import-rows = { $count ->
    [one] { $count } řádek
    [few] { $count } řádky
   *[other] { $count } řádků
}
import-place = řádek { $row }
import-no-label = (bez názvu)
import-field-line = Položka pro řádek { $text }
import-target-detail = Rozpis řádku výše (nenačítá se)
import-target-total = Součet mimo výkaz (nenačítá se)
import-target-repeated = Opakuje jiný řádek (nenačítá se)
import-target-skipped = Vynechat
import-target-unplaced = Nepřiřazeno – vyberte položku

import-restated-text = Pozdější závěrka někdy opraví loňské údaje. Pokud nezvolíte jinak, platí pozdější.
import-earlier = Dřívější výkaz
import-later = Pozdější výkaz
import-field-filing = Použít
import-line = Položka
import-slovak = Tento slovenský výkaz Rozbor nečte. Čte jen vzory Úč POD a Úč MÚJ platné od roku 2014.
import-ledger = Toto je obratová předvaha nebo hlavní kniha. Vytiskněte z účetního programu rozvahu a výkaz zisku a ztráty.
import-year-twice = Tabulka u řádku { $row } má pro rok { $year } dva sloupce. Načten byl jen první.
import-second-statement = Od řádku { $row } (strana!řádek) je další výkaz s jinými částkami, například konsolidovaný; nebyl načten. Chcete-li ten, uložte jeho strany zvlášť.
import-sides-differ = Aktiva a pasiva se liší ve všech obdobích. Zkontrolujte jednotky a roky obou tabulek.
import-unit-jumps = Aktiva se mezi obdobími { $earlier } a { $later } liší víc než čtyřsetkrát. Není jedno z nich v jiné jednotce?
import-unit-differs = Výsledek hospodaření za { $period } se mezi rozvahou a výkazem zisku a ztráty liší tisíckrát. Není jeden z výkazů v jiné jednotce?
import-template-exists = Soubor { $file } už existuje. Zvolte jiný název.
import-year-missing = Ve výkazu ({ $statement }) se nenašel sloupec pro rok { $year }, ačkoli ostatní výkazy jej mají.
import-total-differs = Strana rozvahy ({ $statement }) v žádném období nesouhlasí se svým součtem. Zkontrolujte, zda byly načteny všechny řádky.
import-all-text = Položku řádku změníte kliknutím na ni.
import-archive = Soubor je archiv uvnitř archivu. Rozbalte ho a použijte soubory v něm.
import-too-many-files = Archiv obsahuje přes { $limit } souborů. Použijte jen soubory jedné firmy.
import-archived-no-statement = Další soubory archivu neobsahují výkaz a nebyly načteny: { $files }.
import-passed-over = { $count ->
    [one] Tabulka od řádku { $rows } není výkaz, nebo obsahuje jen výtah, podíly či změny, a nebyla načtena.
   *[other] Tabulky od řádků { $rows } nejsou výkazy, nebo obsahují jen výtah, podíly či změny, a nebyly načteny.
}
import-column-left-out = Sloupce v měně { $currency } se nenačetly.
import-rows-alike = { $first } Další takové řádky ({ $count }): { $rows }.
import-ask-future = Výkaz uvádí rok { $year }, který teprve nastane. Kterým rokem končí běžné období?
import-ask-untied = Soubor se nepodařilo spolehlivě přečíst: { $doubtful } z { $amounts } částek nesedí na součty výkazu. Příčinou bývají posunuté sloupce, nekvalitní sken nebo jiný formulář. Načíst ho přesto?
import-doubt-summary = { $proof } Výsledky, které z nejistých částek vycházejí, jsou označeny.
import-doubt-in = { $period }: { $message }
import-more-doubts = Dalších nejistých míst: { $count }. Všechna jsou mezi nálezy.
import-strict = --strict: některé údaje jsou nejisté.
import-restated-title = Částky, které se mezi závěrkami liší ({ $count })
import-decisions-text = Porovnejte částky se zdrojem; první má na výsledky největší vliv. Co necháte být, ponese v analýze otazník.
import-rows-more = Další takové řádky ({ $count })
import-skip-rows = { $count ->
    [one] Vynechat řádek
   *[other] Vynechat nepřiřazené řádky
}

doubt-confirm = Souhlasí se zdrojem
doubt-keep = Ponechat, souhlasí se zdrojem
doubt-fix-all = Opravit vše ({ $count })
doubt-suggestion = Součet by seděl, kdyby „{ $line }“ nebylo { $stated }, ale { $expected }.
doubt-cells = { $count ->
    [one] Zadat jinou částku
   *[other] Nejisté částky ({ $count })
}
doubt-more-cells = Další ({ $count }) jsou označeny ve výkazech.
doubt-source = Výřez ze zdroje
doubt-show-source = Ukázat ve zdroji
doubt-picture = Výřez ze strany { $page } s vyznačenou buňkou
doubt-on-page = { $file }, strana { $page }: { $text }
doubt-in-row = { $file }, řádek { $row }
import-register-not-a-report = Tato odpověď registru účetních závěrek neobsahuje výkaz. Je třeba odpověď „uctovny-vykaz“ pro číslo ze seznamu „idUctovnychVykazov“.
import-register-deleted = Tento záznam byl z registru účetních závěrek smazán.
import-register-attachments = Tento výkaz má v registru jen přílohy, ne tabulky. Stáhněte přílohy a vložte je sem.
import-register-no-tables = Registr u tohoto výkazu nezveřejňuje tabulky.
import-register-template = Výkaz má šablonu { $template }. Rozbor čte jen šablony 699 (Úč POD) a 687 (Úč MÚJ).
import-register-cells = Tabulka „{ $statement }“ má { $found } buněk místo { $expected }, takže nelze poznat, která patří kam.
import-register-several = Soubor obsahuje výkazy několika firem. Uložte každou zvlášť.
