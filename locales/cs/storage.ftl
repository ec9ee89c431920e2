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
page-preset-unsaved = „{ $name }“ se nepodařilo uložit do prohlížeče a vydrží jen do zavření stránky.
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
page-at-risk = Prohlížeč neslíbil, že uložené analýzy zachová. Safari je smaže po sedmi dnech používání bez návštěvy této stránky a každý prohlížeč při nedostatku místa.
page-backup-now = Uložit zálohu do souboru
