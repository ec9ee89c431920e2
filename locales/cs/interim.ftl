# Parts of a year
interim-title = Běžný rok
interim-part = { $period } ({ $months } měs.)
interim-parts = Části roku: { $parts }. Částky nejsou přepočteny na rok.
interim-trailing = LTM je posledních dvanáct měsíců: { $year } + { $part } − { $twin }.
interim-against = Období { $period } je srovnáno s obdobím { $earlier }.
interim-span = { $months ->
    [one] za měsíc
    [few] za { $months } měsíce
   *[other] za { $months } měsíců
} do { $period }
interim-result = Podnik { interim-span } dosáhl tržeb { $sales } a hospodaření skončilo { comment-result-is }.
interim-result-change = Tržby { interim-span } proti stejné části minulého roku { $moved } o { $by } na { $sales } a hospodaření skončilo { comment-result-is }.
interim-earlier = O rok dříve skončilo { comment-result-is }.
interim-twelve = Posledních dvanáct měsíců přineslo tržby { $sales } a skončilo { comment-result-is }.
interim-balance = Na konci tohoto období činila běžná likvidita { $liquidity } a zadluženost { $debt }.
interim-basis = Ostatní hodnocení vychází z uzavřeného období { $year }.

# Reading them
interim-prior-year = Sloupec minulého období u výkazu „{ $statement }“ za { $period } je čten jako celý minulý rok.
interim-prior-part = Sloupec minulého období u výkazu „{ $statement }“ za { $period } je čten jako stejná část minulého roku.
interim-shorter-left-out = K { $end } končí výkazy různé délky. Použit je nejdelší.
