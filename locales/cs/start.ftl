page-start-lead = Z české nebo slovenské rozvahy a výsledovky spočítá ukazatele a modely, vysvětlí každé číslo a napíše zprávu.
page-drop = Přetáhněte sem účetní výkazy
page-drop-formats = PDF ze sbírky listin, skeny a fotky, Excel, ODS, CSV, XML daňového přiznání nebo uložená analýza. Všechny roky jedné firmy najednou.
page-camera = Vyfotit výkazy
page-camera-next = Vyfotit další stranu
page-camera-read = Přečíst { $count ->
    [one] fotku
    [few] { $count } fotky
   *[other] { $count } fotek
}
page-camera-discard = Zahodit
page-choose-files = Vybrat soubory
page-paste = Vložit ze schránky
page-paste-label = Zkopírujte výkazy z Wordu, Excelu nebo webu i se záhlavím s roky a vložte je sem.
page-paste-read = Načíst
page-pasted-text = Vložený text
page-type-in = Zadat ručně
page-promise = Nic neopustí toto zařízení. Vše se počítá ve vašem prohlížeči.
page-examples = Vyzkoušejte na skutečné firmě
page-new-company = Nová firma
page-company-name = Název firmy
page-last-year = Poslední rok
page-year-count = Počet let
page-create = Založit
page-method-link = Co a jak Rozbor počítá
page-offline = Bez internetu
page-offline-hosted = Po první návštěvě funguje tato stránka i bez připojení a z nabídky prohlížeče ji lze nainstalovat. Celý Rozbor si také můžete odnést v jediném souboru.
page-offline-single = Tento soubor obsahuje celý Rozbor. Prohlížeč mu nedovolí žádné spojení se sítí.
page-single-file = Stáhnout rozbor.html
page-single-file-failed = Soubor rozbor.html se nepodařilo stáhnout ({ $cause }). Zkontrolujte připojení.
page-file-problem = { $file }: { $cause }
page-forms = Vzor výkazů
page-forms-czech = české výkazy
# For a newcomer
page-register = Kde výkazy vzít
page-register-find = Najděte firmu podle názvu nebo IČO ve veřejném rejstříku na
page-register-open = Otevřete její Sbírku listin a stáhněte účetní závěrky. Jsou zdarma a každá obsahuje dva roky.
page-register-drop = Přetáhněte sem všechny soubory najednou. Skeny a celé výroční zprávy nevadí.
page-register-slovak = Závěrky slovenských firem jsou na
page-try-scan = Vyzkoušet na vymyšleném skenu
page-scan-name = vzorový sken.pdf
start-licences = Licence a použitý software
page-part-failed = Soubor se nepodařilo načíst ({ $cause }). Zkuste to znovu, až budete online.
