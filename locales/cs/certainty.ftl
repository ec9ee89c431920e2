certainty-value = Hodnota
certainty-intro = Učebnice počítají týž ukazatel různě. Každý model a každý ukazatel s doporučeným pásmem jsme proto spočítali při všech kombinacích konvencí, na kterých závisí.
certainty-all-hold = Za rok { $year } zůstávají všechny modely a ukazatele ve svém pásmu, ať se zvolí kterákoli konvence.
certainty-some-flip = Za rok { $year } závisí pásmo na zvolených konvencích u { $count } z { $total } výsledků: { $names }. Takový závěr uvádějte vždy i s použitou konvencí.
certainty-models = Modely při různých konvencích, { $year }
certainty-ratios = Ukazatele při různých konvencích, { $year }
certainty-span = { $low } až { $high }
certainty-span-title = Rozpětí
certainty-holds-title = Pásmo platí
certainty-flip-title = Co je změní
certainty-one-way = vždy
certainty-holds = vždy ({ $count ->
    [few] { $count } varianty
   *[other] { $count } variant
})
certainty-flips = jen { $agreeing } z { $count }
certainty-show = Rozpětí výsledků a úspěšnost modelů

certainty-record-caption = Úspěšnost bankrotních modelů na polských firmách
certainty-record-model = Model
certainty-record-caught = Odhalené úpadky
certainty-record-false-alarms = Plané poplachy
certainty-record-failed = Firem v úpadku
certainty-record-sound = Zdravých firem
certainty-record-method = Podíl firem v pásmu ohrožení mezi těmi, které do roka zkrachovaly, a mezi ostatními. Pro další modely data nemají vstupy; tržní hodnotu zastupuje účetní.
certainty-record-note = Úspěšnost: do pásma ohrožení model zařadil { $caught } firem, které do roka zkrachovaly, a mylně { $alarms } zdravých.
certainty-record-caveat = Jde o polské firmy; u českých může být úspěšnost jiná.
certainty-record-source = Zdroj: vlastní výpočet z dat Tomczak (2016), UCI Machine Learning Repository, doi:10.24432/C5F600, CC BY 4.0.
