# The summary
comment-result = Podnik { $when } dosáhl tržeb { $sales } a hospodaření skončilo { comment-result-is }.
comment-result-change = Tržby podniku { $when } { $moved } o { $by } na { $sales } a hospodaření skončilo { comment-result-is }.
comment-result-no-sales = Podnik { $when } nevykázal žádné tržby a hospodaření skončilo { comment-result-is }.
comment-size = Podnik měl { $when } aktiva { $assets } a celkovou zadluženost { $debt }.
comment-balance = Největší slabinou je { $weakness }, hlavní předností { $strength }.
comment-balance-weak = Největší slabinou je { $weakness }.
comment-balance-strong = Hlavní předností je { $strength }; vážnou slabinu dostupné údaje neukazují.
# The kind of company
kind-opening = { $chosen ->
    [yes] Podnik je posuzován jako
   *[no] Výkazy ukazují na
} { $profile ->
    [producer] výrobní podnik
    [services] podnik služeb
    [trader] obchodní podnik
    [property] { $chosen ->
        [yes] správce nemovitostí
       *[no] podnik, který žije z nemovitostí
    }
    [holding] holding
   *[start_up] začínající podnik
}.
kind-costs = { $noun } představoval{ comment-ending } { $first } výkonů, osobní náklady { $pay }.
kind-margin = Žije z obchodní marže, která činila { $amount }, tedy { $margin } tržeb za zboží.
kind-stock = Zásoby tvoří { $share } aktiv a leží na skladě { $days }.
kind-property = Rozhoduje u něj poměr dluhu k majetku a k výdělku, nikoli rychlost obratu.
kind-property-debt = Finanční dluh odpovídá { $share } aktiv a čistý dluh { $years }násobku očištěné EBITDA.
kind-shares = Finanční výnosy činily { $income }, tržby { $sales }.
kind-holding = Marže ani obrat o něm proto nic neříkají; záleží na tom, kolik vyplácejí podniky, v nichž má podíl.
kind-start-up = Ztráta je v této fázi obvyklá. Podstatné je, na jak dlouho stačí peníze a kdo dodá další.
kind-runway = Při současném tempu vystačí na { $months }.
kind-owners = Vlastníci a skupina mu dosud půjčili { $lent }.

# The conclusion
conclusion-aim = Cílem analýzy bylo posoudit finanční situaci podniku za období { $span }.
conclusion-state = { $state ->
    [grave] Finanční situace je vážná a další fungování podniku závisí na podpoře vlastníků nebo věřitelů
    [strained] Finanční situace je napjatá a její příčiny je třeba řešit bez odkladu
    [watch] Podnik bezprostředně ohrožen není, výkazy však ukazují na potíže, které zasluhují pozornost
    [sound] Finanční situaci lze hodnotit jako stabilní
    [plain] Dostupné údaje neukazují na vážné potíže ani na výrazné přednosti
   *[unsure] Celkové hodnocení bude možné až po ověření nejistých částek ve výkazech
}.
conclusion-strengths = { $count ->
    [one] Jeho předností je
   *[other] K jeho přednostem patří
} { $names }.
conclusion-weaknesses = { $count ->
    [one] Hlavní slabinou je
   *[other] Hlavními slabinami jsou
} { $names }.
conclusion-measures = Vedení by mělo především { $names }.
conclusion-limits = Závěry vycházejí jen z účetních výkazů. Ty zachycují minulost v účetním ocenění a neříkají nic o zakázkách, lidech ani trhu, a proto je vhodné zjištění probrat s vedením podniku.

# Strengths. A title is a noun in the singular, since the summary uses it after "is".
strength-value = Tvorba hodnoty pro vlastníky
    .evidence = Rentabilita vlastního kapitálu { $value } převyšuje jeho náklady ({ $cost }).
strength-dividends = Dostatečný příjem z podílů
    .evidence = Výnosy z podílů { $value } s rezervou kryjí úroky a náklady vlastního provozu ({ $outlay }).
strength-margin = Vysoká provozní marže
    .evidence = Očištěný provozní výsledek dosáhl { $value }, tedy { $share } tržeb.
strength-capital = Silný vlastní kapitál
    .evidence = Vlastní zdroje ve výši { $equity } kryjí { $value } aktiv a jsou rezervou pro horší roky.
strength-profit = Trvalá ziskovost
    .evidence = Podnik byl ziskový ve všech obdobích; v posledním vydělal { $value }.
strength-liquidity = Dostatečná likvidita
    .evidence = Běžná likvidita dosahuje { $value } a krátkodobé dluhy jsou pokryty i bez prodeje zásob.
strength-growth = Růst tržeb
    .evidence = Tržby { $span } { $moved } o { $by }.
strength-interest = Bezpečné krytí úroků
    .evidence = Úrokové krytí { $value } dává věřitelům dostatečnou rezervu.
strength-cash_flow = Silný provozní peněžní tok
    .evidence = Provoz v posledním období přinesl { $value }.
strength-turnover = Rychlý obrat majetku
    .evidence = Obrat aktiv { $value } znamená, že podnik vzhledem k tržbám váže málo kapitálu.
strength-credit = Financování od dodavatelů
    .evidence = Podnik inkasuje o { $value } dříve, než sám platí.

# Weaknesses, each with its evidence, the title of its measure and the measure itself. $sized is "no" where no
# measure of plausible size would do.
weakness-negative_equity = Záporný vlastní kapitál
    .evidence = Dluhy převyšují účetní hodnotu majetku o { $stake }.{ $covered ->
        [yes] {" "}Celý schodek však kryjí půjčky od vlastníků.
       *[no] {""}
    }
    .measure = Doplnit vlastní kapitál
    .remedy = Jen k vyrovnání schodku je třeba { $stake }, například z příplatku vlastníků nebo z kapitalizace jejich půjček. Vedení by zároveň mělo prověřit, zda podnik není předlužen ve smyslu insolvenčního zákona.
weakness-loss = Ztrátové hospodaření
    .evidence = Ztráta{ $kind ->
        [unknown] {""}
       *[other] {" "}před zdaněním
    } { $when } dosáhla { $stake }.{ $kind ->
        [one_off] {" "}Způsobily ji { $source ->
            [disposals] ztráty z prodeje majetku
            [provisions] rezervy a opravné položky
            [financial] finanční náklady jiné než úroky
           *[extraordinary] mimořádné náklady
        }; běžný provoz přitom vydělal { $earned }.
       *[other] {""}
    }
    .measure = Odstranit ztrátu
    .remedy = { $sized ->
        [yes] Ztrátu { $stake } by při stejném objemu prodeje vyrovnaly ceny vyšší o { $size }; stejně by posloužila úspora nákladů. Prvním krokem by měla být kalkulace, která ukáže ztrátové výrobky, služby a odběratele.
       *[no] { $kind ->
            [start_up] Podnik by měl vědět, při jakých tržbách a kdy ztrátu { $stake } odstraní, a mít do té doby zajištěné financování.
            [holding] Ztrátu { $stake } mohou vyrovnat jen vyšší výplaty z podílů, levnější dluh nebo úspora vlastních nákladů.
            [one_off] Ztráta { $stake } nevznikla běžným provozem, a proto ji nevyřeší ceny ani úspory. Vedení by mělo vysvětlit, co se stalo, zda je škoda zaúčtována celá a jak zabrání jejímu opakování.
            [unknown] Příčinu ztráty { $stake } rozvaha neukáže; k tomu je třeba výkaz zisku a ztráty.
           *[other] Ztráta { $stake } je vzhledem k tržbám příliš velká, než aby ji vyřešila úprava cen. Podnik musí zásadně omezit náklady nebo získat nové výnosy a do té doby si zajistit financování.
        }
    }
weakness-liquidity = { $slight ->
        [yes] Likvidita { $yardstick ->
        [industry] pod úrovní odvětví
       *[range] těsně pod doporučením
    }
       *[no] Nízká likvidita
    }
    .evidence = Běžná likvidita { $value } nedosahuje { $yardstick ->
        [industry] hranice { $bound } obvyklé v odvětví
       *[range] doporučené hodnoty { $bound }
    }{ $short ->
        [yes] {" "}a oběžná aktiva nepokryjí ani krátkodobé dluhy
       *[no] {""}
    }. Krátkodobých dluhů je o { $stake } více, než by této hodnotě odpovídalo.
    .measure = Prodloužit splatnost dluhů
    .remedy = Kdyby podnik převedl { $stake } krátkodobých dluhů na dlouhodobé, běžná likvidita by dosáhla { $bound }. { $bankable ->
        [yes] Celkový dluh se tím nezmění, úroky však mohou být vyšší.
       *[no] Bez vlastního kapitálu bankovní úvěr stěží získá, takže půjde spíše o dohodu s věřiteli nebo o půjčku od vlastníků.
    }
weakness-overdue = Opožděné placení závazků
    .evidence = Po splatnosti je { $value } krátkodobých dluhů, tedy { $stake }.
    .measure = Uhradit závazky po splatnosti
    .remedy = Částku { $stake } je třeba uhradit, nebo na ni s věřiteli sjednat splátkový kalendář. Jinak hrozí úroky z prodlení, ztráta dodavatelů a v krajním případě insolvenční návrh.
weakness-debt = { $slight ->
        [yes] Zadluženost { $yardstick ->
        [industry] nad úrovní odvětví
       *[range] těsně nad doporučením
    }
       *[no] Vysoká zadluženost
    }
    .evidence = Cizí zdroje kryjí { $value } aktiv; k { $yardstick ->
        [industry] hranici { $bound } obvyklé v odvětví
       *[range] doporučeným { $bound }
    } chybí { $stake } vlastního kapitálu.{ $long ->
        [yes] {" "}Čistý dluh dosahuje { $years }násobku očištěné EBITDA.
       *[no] {""}
    }
    .measure = Posílit vlastní kapitál
    .remedy = Ke snížení zadluženosti na { $bound } chybí { $stake } vlastního kapitálu. Lze jej získat vkladem vlastníků, nebo postupně ponecháváním zisku v podniku.
weakness-interest = { $slight ->
        [yes] Krytí úroků { $yardstick ->
        [industry] pod úrovní odvětví
       *[range] těsně pod doporučením
    }
       *[no] Nízké krytí úroků
    }
    .evidence = Úrokové krytí { $value } je pod { $yardstick ->
        [industry] hranicí { $bound } obvyklou v odvětví
       *[range] doporučenou hodnotou { $bound }
    }, do níž chybí { $stake } EBIT{ $slight ->
        [yes] {""}
       *[no] . Horší rok by mohl placení úroků ohrozit
    }.
    .measure = Zlepšit krytí úroků
    .remedy = Pro krytí { $bound } by EBIT musel být vyšší o { $stake }{ $sized ->
        [yes] , čemuž odpovídá úspora { $size } výkonové spotřeby. Druhou cestou
       *[no] . Schůdnější cestou
    } je menší nebo levnější úročený dluh.
weakness-cash_drain = Odliv peněz z provozu
    .evidence = Provoz v posledním období odčerpal { $value }.
    .measure = Uvolnit peníze z provozu
    .remedy = Odliv { $stake } by jednorázově vyrovnalo zkrácení doby inkasa o { $size }. Trvale jej zastaví jen ziskový provoz, který neváže stále více peněz v zásobách a pohledávkách.
weakness-cash_gap = Odliv peněz z provozu
    .evidence = Provoz v posledním období odčerpal { $value }.
    .measure = Zajistit financování provozu
    .remedy = Další takové období by spotřebovalo opět { $stake }. Zdroje je třeba sjednat s předstihem a mezitím odstranit příčinu odlivu.
weakness-low_return = Nedostatečný výnos pro vlastníky
    .evidence = Rentabilita vlastního kapitálu { $value } nekryje jeho náklady ({ $cost }).
    .measure = Zvýšit výnosnost kapitálu
    .remedy = Do výnosu, který by odpovídal riziku, chybí { $stake } čistého zisku. { $sized ->
        [yes] Při stejném objemu prodeje a zdanění tomu odpovídají ceny vyšší o { $size }.
       *[no] Z dnešních tržeb to vydělat nelze, a proto je namístě zvážit prodej majetku, který nevynáší.
    }
weakness-falling_sales = Pokles tržeb
    .evidence = Tržby { $span } { $moved } o { $by }, což je { $stake } ročně.
    .measure = Obnovit odbyt
    .remedy = K úrovni, které podnik dosáhl { $when }, chybějí tržby za { $stake }{ $sized ->
        [yes] , tedy prodej vyšší o { $size }. Není-li to reálné, je třeba
       *[no] . Tak velký výpadek nelze rychle nahradit, a proto je třeba
    } nižším tržbám přizpůsobit stálé náklady.
weakness-labour = Vysoký podíl osobních nákladů
    .evidence = Připadá na ně { $value } přidané hodnoty, zatímco { $when } to bylo { $best }.
    .measure = Zvýšit produktivitu práce
    .remedy = Návrat k podílu { $best } by ušetřil { $stake }{ $sized ->
        [yes] , tedy { $size } osobních nákladů
       *[no] {""}
    }. Stejně poslouží vyšší výkon se stejným počtem zaměstnanců.
weakness-collection = Pomalé inkaso pohledávek
    .evidence = { $drains ->
        [yes] { $noun } za poslední období { $moved } o { $by } a tvoří { $share } aktiv, takže { $sign ->
            [negative] provoz nakonec odčerpal
           *[other] z provozu zbylo jen
        } { $flow }.
       *[no] Podnik dostává zaplaceno o { $value } později, než sám platí, což váže { $stake }.
    }
    .measure = Zrychlit inkaso
    .remedy = { $drains ->
        [yes] Odliv peněz do pohledávek je třeba zastavit a zjistit, zda jsou všechny dobytné. Návrat k předchozímu stavu by uvolnil { $stake }
       *[no] Kdyby podnik inkasoval stejně rychle, jako platí, jednorázově by uvolnil { $stake }
    }. Pomohou kratší lhůty splatnosti, zálohy, skonto, důsledné upomínání nebo faktoring.
weakness-stock = Hromadění zásob
    .evidence = { $drains ->
        [yes] { $noun } za poslední období { $moved } o { $by } a tvoří { $share } aktiv, takže { $sign ->
            [negative] provoz nakonec odčerpal
           *[other] z provozu zbylo jen
        } { $flow }.
       *[no] { $noun } { $span } { $moved } { $path }, což váže { $stake } navíc.
    }
    .measure = Snížit zásoby
    .remedy = { $drains ->
        [yes] Odliv peněz do zásob je třeba zastavit. Zkrácení doby obratu o { $size }
       *[no] Zkrácení doby obratu o { $size }, tedy na úroveň, které už podnik dosahoval,
    } by jednorázově uvolnilo { $stake }. Nejprve je vhodné prověřit položky bez pohybu.
weakness-little_cash = Malá peněžní rezerva
    .evidence = Okamžitá likvidita { $value } je pod { $yardstick ->
        [industry] hranicí { $bound } obvyklou v odvětví
       *[range] doporučenou hodnotou { $bound }
    }.
    .measure = Vytvořit peněžní rezervu
    .remedy = Do úrovně { $bound } chybí { $stake }. Místo držení peněz postačí i sjednaný a nečerpaný úvěrový rámec.
weakness-idle_cash = Nevyužitá hotovost
    .evidence = Okamžitá likvidita { $value } přesahuje { $yardstick ->
        [industry] hranici { $bound } obvyklou v odvětví
       *[range] doporučenou hodnotu { $bound }
    }.
    .measure = Využít volné peníze
    .remedy = Nejsou-li určeny na investice, lze { $stake } výnosněji uložit, použít na splátky nebo vyplatit vlastníkům.
weakness-cash_runway = Docházející hotovost
    .evidence = Provoz a investice v posledním období spotřebovaly { $burnt }. Zbývajících { $cash } vystačí při stejném tempu na { $months }.
    .measure = Zajistit financování na příští rok
    .remedy = Potrvá-li odliv peněz, bude na příští rok chybět { $stake }. Jednání s investorem nebo věřitelem trvá měsíce, a proto je třeba začít hned a připravit i plán úspor.
weakness-capitalised_costs = Závislost výsledku na aktivaci
    .evidence = Podnik zaúčtoval do majetku vlastní práci za { $stake }, přičemž před zdaněním vykázal { $sign ->
        [negative] ztrátu
       *[other] zisk jen
    } { $result }. Kdyby šla do nákladů, skončil by ve ztrátě { $without }; aktivace vylepšuje i provozní peněžní tok.
    .measure = Doložit návratnost aktivovaných nákladů
    .remedy = Vedení by mělo ukázat, co za { $stake } vzniklo, jaké tržby to přinese a jak dlouho se to bude odpisovat. Nevrátí-li se tyto náklady, promění se ve ztrátu později.
weakness-one_off_profit = Závislost výsledku na jednorázových výnosech
    .evidence = { $story ->
        [carries] Zisk před zdaněním { $result } vznikl jen díky { weakness-one_off-source }. Bez jednorázových výnosů ve výši { $stake } by podnik skončil ve ztrátě
        [most] Zisk před zdaněním { $result } vznikl z větší části díky { weakness-one_off-source }. Jednorázové výnosy činily { $stake }
        [lifted] Výsledek před zdaněním { $moved } o { $by } hlavně díky { weakness-one_off-source }, což se nemusí opakovat ({ $stake })
       *[gone] Výsledek před zdaněním { $moved } o { $by }, protože { $source ->
            [disposals] z prodeje majetku
            [provisions] z rozpuštění rezerv a opravných položek
            [financial] z finančních operací
           *[extraordinary] z mimořádných výnosů
        } podnik získal o { $stake } méně než v předchozím období
    }.
    .measure = Obnovit ziskovost hlavní činnosti
    .remedy = S částkou { $stake } nelze v plánu ani při splácení dluhů počítat. Vedení by mělo vysvětlit, čím ji nahradí, a výkon podniku posuzovat podle očištěného provozního výsledku.
weakness-one_off-source = { $source ->
    [disposals] prodeji majetku
    [provisions] rozpuštění rezerv a opravných položek
    [financial] finančním výnosům
   *[extraordinary] mimořádným výnosům
}
weakness-sundry_income = Závislost zisku na jiných výnosech než tržbách
    .evidence = Jiné provozní výnosy, mezi něž patří dotace a náhrady, přinesly po odečtení jiných nákladů { $stake }. Bez nich by podnik místo zisku před zdaněním { $result } vykázal ztrátu { $without }.
    .measure = Ověřit trvalost jiných výnosů
    .remedy = Příloha účetní závěrky by měla ukázat, odkud { $stake } pochází. Jde-li o dotace, záleží na tom, do kdy jsou přiznány a jak by podnik unesl jejich snížení.
weakness-cost_creep = { $cost ->
        [cost_of_goods] Klesající obchodní marže
       *[other] Zvyšující se podíl { $of }
    }
    .evidence = { $noun } představoval{ comment-ending } { $when } { $cost ->
        [cost_of_goods] jen { $then } tržeb za zboží
       *[other] jen { $then } výkonů
    }, v posledním období { $now }. Na výsledku to ubírá { $stake } ročně.
    .measure = Vrátit náklady na dřívější podíl
    .remedy = Návrat k podílu { $then } by přinesl { $stake }. Vedení by mělo zjistit, zda jde o dražší vstupy, které se nepromítly do cen, o jiný sortiment, nebo o horší hospodárnost.
weakness-underinvestment = Zanedbaná obnova majetku
    .evidence = Investice zaostávají za odpisy už { $count } období po sobě. Z odepsaných { $worn } zůstalo nenahrazeno { $stake }, takže majetek stárne.
    .measure = Připravit plán obnovy majetku
    .remedy = Vedení by mělo říci, kdy bude třeba investice za zhruba { $stake } dohnat a z čeho je zaplatí, případně zda podnik přešel na nájem nebo leasing, který rozvaha neukazuje.
weakness-related_debt = Závislost na penězích vlastníků
    .evidence = Společníkům a skupině podnik dluží { $stake }, což odpovídá { $share } aktiv{ $short ->
        [yes] , a většinu z toho má splatit do roka
       *[no] {""}
    }.
    .measure = Upevnit financování od vlastníků
    .remedy = Kdyby vlastníci chtěli { $stake } zpět, podnik by je těžko nahradil. Pomůže převod na vlastní kapitál nebo písemný závazek podřízenosti, po němž banka půjčky za kapitál obvykle uzná.
weakness-related_receivables = Odliv peněz k vlastníkům a skupině
    .evidence = Společníci a skupina podniku dluží { $stake }, tedy { $share } jeho aktiv{ $banks ->
        [yes] , zatímco sám splácí úvěry
       *[no] {""}
    }.
    .measure = Prověřit pohledávky za skupinou
    .remedy = Zda podnik { $stake } dostane zpět, závisí na hospodaření dlužníků, které jeho výkazy neukazují. Vedení by mělo doložit splatnost, zajištění a výkazy skupiny; věřitelé takové pohledávky často odečítají od kapitálu.
weakness-payout = Odčerpání vlastního kapitálu
    .evidence = { $noun } za poslední období { $moved } o { $by }{ $borrowed }. Nepočítá-li se výsledek hospodaření, ubylo z kapitálu { $stake }, což zpravidla znamená výplatu vlastníkům.
    .measure = Ponechat zisk v podniku
    .remedy = Vedení by mělo vysvětlit, zda úbytek { $stake } způsobila výplata, přeměna společnosti, nebo oprava minulých let. Další výplaty je vhodné odložit, dokud se kapitál neobnoví.
weakness-state_arrears = Dluh na pojistném
    .evidence = Na sociálním a zdravotním pojištění podnik dluží { $owed }, což jsou odvody zaměstnavatele zhruba za { $months }; obvyklý je jeden měsíc.
    .measure = Vyrovnat dluh na pojistném
    .remedy = Nedoplatek kolem { $stake } je třeba uhradit nebo sjednat splátky. Nese penále a bez potvrzení o bezdlužnosti podnik zpravidla nezíská úvěr, dotaci ani veřejnou zakázku.
weakness-intangible_equity = Kapitál krytý jen nehmotným majetkem
    .evidence = Nehmotný majetek ({ $intangibles }) převyšuje vlastní kapitál ({ $equity }) o { $stake }. Pokud se nezhodnotí, zbylý majetek na dluhy nestačí.
    .measure = Ověřit hodnotu nehmotného majetku
    .remedy = Věřitelé nehmotný majetek od kapitálu obvykle odečítají, takže jim chybí { $stake }. Vedení by mělo doložit, jaké příjmy přinese, nebo kapitál posílit.
weakness-debt_to_ebitda = Dluh neúměrný výdělku
    .evidence = Čistý dluh { $debt } dosahuje { $years }násobku očištěné EBITDA.
    .measure = Přizpůsobit dluh výdělku
    .remedy = Aby se dluh vešel do { $longest }násobku, musel by být o { $stake } nižší. Vedení by mělo ukázat, z čeho jej splatí, a splátky včas rozložit.
