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
