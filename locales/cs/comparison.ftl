view-industry-intro = Rozbor žádné údaje o odvětvích neobsahuje. Zadejte je ze zdroje, který můžete citovat, například z Finanční analýzy podnikové sféry MPO. Objeví se pak v tabulkách a grafech vedle firmy.
view-industry-figures = Údaje o odvětví
view-industry-name-example = např. CZ-NACE 10
view-industry-source = Zdroj údajů
view-industry-source-example = kdo údaje vydal, kde a kdy
view-industry-unsourced = Doplňte zdroj údajů. Zpráva ho uvádí pod každou tabulkou a grafem s odvětvím.
view-industry-type = Zadat po ukazatelích
view-industry-clear = Smazat údaje o odvětví
view-industry-table = Vložte tabulku: ukazatele v řádcích, roky ve sloupcích. Kvartily a medián pište k názvu.
view-industry-table-example = Ukazatel{"\u0009"}{ $years }
    Běžná likvidita
    ROE – medián
view-industry-read = Načíst tabulku
view-industry-file = Vybrat soubor CSV
view-industry-taken = { $count ->
    [one] Načetl se { $count } ukazatel.
    [few] Načetly se { $count } ukazatele.
    *[other] Načetlo se { $count } ukazatelů.
    }
view-industry-unread = { $file }: { $cause }
view-industry-paste = Vložit nebo načíst

ranking-method-ranks = Součet pořadí
ranking-method-share = Metoda podílu
ranking-method-points = Bodovací metoda
ranking-method-standard = Normovaná proměnná
ranking-method-distance = Vzdálenost od ideálu
ranking-method-ranks-about = nejhorší firma dostane v ukazateli 1 bod, každá lepší o bod více; body se násobí vahou a sčítají
ranking-method-share-about = vážený průměr podílů hodnoty na průměru firem (převrácených tam, kde je lepší méně)
ranking-method-points-about = nejlepší firma má v ukazateli 100 bodů, ostatní poměrně méně; body se váženě průměrují
ranking-method-standard-about = vážený průměr odchylek od průměru firem, měřených ve směrodatných odchylkách
ranking-method-distance-about = vzdálenost normovaných hodnot od fiktivní firmy, která je nejlepší ve všem; méně je lépe

companies-none = Zatím nemáte uloženou žádnou další firmu. Načtěte výkazy konkurentů a uvidíte je tu vedle sebe i s pořadím.
companies-add = Přidat firmu
companies-with = Srovnat s
companies-latest = poslední u každé firmy

ranking-company = Firma
ranking-criteria = Ukazatele, jejich váhy a směr
ranking-higher = více je lépe
ranking-lower = méně je lépe
ranking-weight-of = Váha: { $name }
ranking-direction-of = Směr: { $name }
ranking-remove = Odebrat: { $name }
ranking-add-indicator = Přidat ukazatel…
ranking-values = Ukazatele srovnávaných firem
ranking-weights = Váha a směr
ranking-alike = Všechny firmy jsou počítány podle konvencí této analýzy. ↑ více je lépe, ↓ méně je lépe.
ranking-order = Pořadí firem
ranking-legend = Pořadí a v závorce dosažené skóre.
ranking-too-few = K pořadí jsou třeba aspoň dvě firmy se všemi hodnotami a ukazatel s kladnou vahou.
ranking-incomplete = Bez pořadí, protože chybí některá hodnota: { $names }.
ranking-unsuited = { $method }: nelze použít, u ukazatele „{ $name }“ by se dělilo nulou nebo záporným číslem.
ranking-stale = Výkazy nebo konvence se od sestavení tohoto srovnání změnily. Aktualizujte je v části Srovnání.
ranking-estimated = ≈ Odhad, protože výkazy firmy některou položku neuvádějí.
ranking-update = Aktualizovat ve zprávě
ranking-travels = Názvy firem a hodnoty z tabulky se pak ukládají a sdílejí s touto analýzou.

quartiles-intro = Průměry a kvartily vybraných firem mohou zastoupit odvětví; tím se doplní i Tamariho model. Pro každý rok jsou třeba aspoň { $count } firmy včetně této.
quartiles-use = Použít kvartily jako odvětví
quartiles-too-few = Kvartily nelze spočítat: v žádném roce nemají hodnotu aspoň { $count } z vybraných firem.
quartiles-name = Srovnávané firmy
quartiles-source = vlastní výpočet z výkazů firem { $names }
quartiles-used = Kvartily firem teď slouží jako odvětví.
quartiles-replaced = Kvartily firem nahradily dosavadní údaje o odvětví. Vrátit je můžete tlačítkem Zpět.
