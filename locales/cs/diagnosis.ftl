# The summary
comment-result = Podnik { $when } dosáhl tržeb { $sales } a hospodaření skončilo { comment-result-is }.
comment-result-change = Tržby podniku { $when } { $moved } o { $by } na { $sales } a hospodaření skončilo { comment-result-is }.
comment-result-no-sales = Podnik { $when } nevykázal žádné tržby a hospodaření skončilo { comment-result-is }.
comment-size = Podnik měl { $when } aktiva { $assets } a celkovou zadluženost { $debt }.
comment-balance = Největší slabinou je { $weakness }, hlavní předností { $strength }.
comment-balance-weak = Největší slabinou je { $weakness }.
comment-balance-strong = Hlavní předností je { $strength }; vážnou slabinu dostupné údaje neukazují.

# Strengths. A title is a noun in the singular, since the summary uses it after "is".
strength-value = Tvorba hodnoty pro vlastníky
    .evidence = Rentabilita vlastního kapitálu { $value } převyšuje jeho náklady ({ $cost }).
strength-capital = Silný vlastní kapitál
    .evidence = Vlastní zdroje kryjí { $value } aktiv a jsou rezervou pro horší roky.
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
    .evidence = Dluhy převyšují účetní hodnotu majetku o { $stake }.
    .measure = Doplnit vlastní kapitál
    .remedy = Jen k vyrovnání schodku je třeba { $stake }, například z příplatku vlastníků nebo z kapitalizace jejich půjček. Vedení by zároveň mělo prověřit, zda podnik není předlužen ve smyslu insolvenčního zákona.
weakness-loss = Ztrátové hospodaření
    .evidence = Ztráta před zdaněním { $when } dosáhla { $stake }.
    .measure = Odstranit ztrátu
    .remedy = { $sized ->
        [yes] Ztrátu { $stake } by při stejném objemu prodeje vyrovnaly ceny vyšší o { $size }; stejně by posloužila úspora nákladů. Prvním krokem by měla být kalkulace, která ukáže ztrátové výrobky, služby a odběratele.
       *[no] Ztráta { $stake } je vzhledem k tržbám příliš velká, než aby ji vyřešila úprava cen. Podnik musí zásadně omezit náklady nebo získat nové výnosy a do té doby si zajistit financování.
    }
weakness-liquidity = Nízká likvidita
    .evidence = Běžná likvidita { $value } nedosahuje doporučené hodnoty { $bound }{ $short ->
        [yes] {" "}a oběžná aktiva nepokryjí ani krátkodobé dluhy
       *[no] {""}
    }.
    .measure = Prodloužit splatnost dluhů
    .remedy = Kdyby podnik převedl { $stake } krátkodobých dluhů na dlouhodobé, běžná likvidita by dosáhla { $bound }. { $bankable ->
        [yes] Celkový dluh se tím nezmění, úroky však mohou být vyšší.
       *[no] Bez vlastního kapitálu bankovní úvěr stěží získá, takže půjde spíše o dohodu s věřiteli nebo o půjčku od vlastníků.
    }
weakness-overdue = Opožděné placení závazků
    .evidence = Po splatnosti je { $value } krátkodobých dluhů.
    .measure = Uhradit závazky po splatnosti
    .remedy = Částku { $stake } je třeba uhradit, nebo na ni s věřiteli sjednat splátkový kalendář. Jinak hrozí úroky z prodlení, ztráta dodavatelů a v krajním případě insolvenční návrh.
weakness-debt = Vysoká zadluženost
    .evidence = Cizí zdroje kryjí { $value } aktiv, doporučeno je nejvýše { $bound }.
    .measure = Posílit vlastní kapitál
    .remedy = Ke snížení zadluženosti na { $bound } chybí { $stake } vlastního kapitálu. Lze jej získat vkladem vlastníků, nebo postupně ponecháváním zisku v podniku.
weakness-interest = Nízké krytí úroků
    .evidence = Úrokové krytí { $value } je pod doporučenou hodnotou { $bound }, takže horší rok by mohl ohrozit placení úroků.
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
    .evidence = Tržby { $span } { $moved } o { $by }.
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
    .evidence = Podnik dostává zaplaceno o { $value } později, než sám platí.
    .measure = Zrychlit inkaso
    .remedy = Kdyby podnik inkasoval stejně rychle, jako platí, jednorázově by uvolnil { $stake }. Pomohou kratší lhůty splatnosti, zálohy, skonto, důsledné upomínání nebo faktoring.
weakness-stock = Zpomalení obratu zásob
    .evidence = { $noun } { $span } { $moved } { $path }.
    .measure = Snížit zásoby
    .remedy = Zkrácení doby obratu o { $size }, tedy na úroveň, které už podnik dosahoval, by jednorázově uvolnilo { $stake }. Nejprve je vhodné prověřit položky bez pohybu.
weakness-little_cash = Malá peněžní rezerva
    .evidence = Okamžitá likvidita { $value } je pod doporučenou hodnotou { $bound }.
    .measure = Vytvořit peněžní rezervu
    .remedy = Do doporučené úrovně chybí { $stake }. Místo držení peněz postačí i sjednaný a nečerpaný úvěrový rámec.
weakness-idle_cash = Nevyužitá hotovost
    .evidence = Okamžitá likvidita { $value } přesahuje doporučenou hodnotu { $bound }.
    .measure = Využít volné peníze
    .remedy = Nejsou-li určeny na investice, lze { $stake } výnosněji uložit, použít na splátky nebo vyplatit vlastníkům.
