list-and = { $rest } a { $last }
currency = { $code ->
    [CZK] Kč
   *[other] { $code }
}
unit = { $scale ->
    [1000] tis. { $currency }
    [1000000] mil. { $currency }
   *[other] { $currency }
}

statement-assets = Aktiva
statement-liabilities = Pasiva
statement-income = Výkaz zisku a ztráty
statement-cash_flow = Přehled o peněžních tocích

document-damaged = Uložená analýza je poškozená nebo neúplná ({ $cause }).
document-foreign = Tento JSON není uložená analýza Rozboru.
document-is-results = Tento JSON obsahuje výsledky, ne výkazy. Otevřete uloženou analýzu (.rozbor.json).
document-newer = Analýza byla uložena novější verzí Rozboru (formát { $version }). Otevřete ji v aktuální verzi.
document-scale = Jednotka { $scale } není povolena; částky jsou v jednotkách, tisících nebo milionech.
document-too-many-periods = Analýza může mít nejvýše { $limit } období.
document-period-length = Období { $period } musí mít 1 až 24 měsíců.
document-period-twice = Období { $period } je uvedeno dvakrát.
document-amount-too-large = Částka { $amount } v období { $period } je příliš velká; nejvyšší povolená je 10¹⁸.

verbatim = { $text }
line-gross = { $line } (brutto)
line-adjustment = { $line } (korekce)

severity-error = Chyba
severity-warning = Upozornění
severity-note = Poznámka

finding-misprint = Řádek „{ $line }“ uvádí { $stated }, ale měl by být { $expected }. { $sums ->
    [one] Tato jediná oprava srovná součet, který nesedí.
    [few] Tato jediná oprava srovná { $sums } součty, které nesedí.
   *[other] Tato jediná oprava srovná { $sums } součtů, které nesedí.
}
finding-rounding = Řádek „{ $line }“ uvádí { $stated }, z ostatních řádků vychází { $expected }. Rozdíl odpovídá zaokrouhlení.
finding-rows-left-out = Řádek „{ $line }“ uvádí { $stated }, uvedené položky dávají { $expected }. Rozdíl { $difference } zřejmě připadá na vynechané řádky, které proto považujeme za neznámé.
finding-subtotal = Řádek „{ $line }“ uvádí { $stated }, ale jeho položky dávají { $expected } (rozdíl { $difference }). Počítáme s uvedenou částkou.
finding-balance = Aktiva ({ $stated }) se nerovnají pasivům ({ $expected }); rozdíl je { $difference }.
finding-result = Výsledek hospodaření je v rozvaze { $stated }, ale ve výkazu zisku a ztráty { $expected }.
finding-net = Řádek „{ $line }“ uvádí netto { $stated }, ale brutto po odečtení korekce dává { $expected }.
finding-negative = Řádek „{ $line }“ nemá být záporný, uvádí však { $stated }.
finding-positive = Řádek „{ $line }“ se vykazuje se znaménkem minus, uvádí však { $stated }.
finding-length = Období trvá { $months ->
    [one] { $months } měsíc
    [few] { $months } měsíce
   *[other] { $months } měsíců
}. V poměrech toku ke stavu je tok přepočten na rok; meziroční změny toků přepočteny nejsou.
finding-gap = Období nenavazuje na { $earlier }. Změny a průměry se přes mezeru nepočítají.
finding-new-form = Od tohoto období platí výkazy z roku 2016. Dřívější výkazy řadí aktivaci a změnu stavu zásob mezi výnosy, takže výnosy a náklady nejsou přes tuto hranici plně srovnatelné.
finding-scale = Částky ve výkazu „{ $statement }“ se od ostatních období liší zhruba tisíckrát. Zkontrolujte, zda nejsou v jiných jednotkách.
finding-restated = Řádek „{ $line }“ uvádí dřívější závěrka jako { $earlier }, pozdější jako { $later }. Počítáme s { $stated }.
finding-cash = Konečný stav peněz v přehledu o peněžních tocích ({ $stated }) se liší od rozvahy ({ $expected }). Důvodem bývají peněžní ekvivalenty.
document-currency = Měna „{ $code }“ není kód ze tří velkých písmen, jako je CZK.
finding-short = Řádek „{ $line }“ uvádí { $stated }, ale jeho položky dávají { $expected }. Buď chybí řádek s částkou { $difference }, nebo je některá položka chybně.
finding-zero-subtotals = Součtové řádky zůstaly nulové, ačkoli jejich položky nulové nejsou (počet: { $count }, první je „{ $line }“).
finding-lost-signs = Některé částky mají zřejmě opačné znaménko (počet: { $count }, první je „{ $line }“). Po jeho změně součty sedí.
finding-rival = Řádek „{ $line }“ se načetl jako { $stated }, ale může to být i { $expected }. Žádný součet to nerozhodne.
finding-unproven = Řádek „{ $line }“ se načetl jako { $stated } a žádný součet to nepotvrzuje.{ $more ->
    [0] {""}
    [one] {" "}Totéž platí pro jednu další částku.
    [few] {" "}Totéž platí pro { $more } další částky.
   *[other] {" "}Totéž platí pro { $more } dalších částek.
}
finding-twice = Řádek „{ $line }“ je ve zdroji dvakrát: jako { $stated } a jako { $expected }.{ $more ->
    [0] {""}
    [one] {" "}Liší se i jedna další částka.
    [few] {" "}Liší se i { $more } další částky.
   *[other] {" "}Liší se i { $more } dalších částek.
}
finding-misplaced = Částka { $stated } se načetla jako „{ $line }“, ale její řádek ve zdroji tomu odpovídá jen zčásti.
finding-row-unplaced = V součtu „{ $line }“ může chybět částka, kterou se ze zdroje nepodařilo načíst.
proof = { $amounts ->
    [one] Výkazy obsahují jednu částku
    [few] Výkazy obsahují { $amounts } částky
   *[other] Výkazy obsahují { $amounts } částek
}, součty potvrzují { $proven }{ $confirmed ->
    [0] {""}
   *[other] , ručně ověřeno { $confirmed }
}{ $doubtful ->
    [0] {""}
   *[other] , ověřit zbývá { $doubtful }
}.
form-slovak = slovenský výkaz Úč POD
form-slovak-micro = slovenský výkaz Úč MÚJ (mikro)
