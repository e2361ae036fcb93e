<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de" sourcelanguage="en">
  <extra-origin>model-translated</extra-origin>
  <context>
    <name>Switchplane</name>
    <message>
      <source>a figure's name must end in .png, .svg or .pdf</source>
      <translation>der Name einer Abbildung muss auf .png, .svg oder .pdf enden</translation>
    </message>
    <message>
      <source>Slice at %1; runs are projected</source>
      <translation>Schnitt bei %1; Läufe sind projiziert</translation>
    </message>
    <message>
      <source>The field at %1</source>
      <translation>Das Feld bei %1</translation>
    </message>
    <message>
      <source>Nothing can be drawn: %1</source>
      <translation>Nichts kann gezeichnet werden: %1</translation>
    </message>
    <message>
      <source>time</source>
      <translation>Zeit</translation>
    </message>
    <message>
      <source>no mode</source>
      <translation>kein Modus</translation>
    </message>
    <message>
      <source>separatrix</source>
      <translation>Separatrix</translation>
    </message>
    <message>
      <source>%1 (without switching)</source>
      <translation>%1 (ohne Umschalten)</translation>
    </message>
    <message>
      <source>level set</source>
      <translation>Niveaulinie</translation>
    </message>
    <message>
      <source>fails here</source>
      <translation>hier verletzt</translation>
    </message>
    <message>
      <source>when</source>
      <translation>sobald</translation>
    </message>
    <message>
      <source>guard</source>
      <translation>Bedingung</translation>
    </message>
    <message>
      <source>%1: initial</source>
      <translation>%1: Anfang</translation>
    </message>
    <message>
      <source>%1: safe</source>
      <translation>%1: sicher</translation>
    </message>
    <message>
      <source>outside the region</source>
      <translation>außerhalb des Bereichs</translation>
    </message>
    <message>
      <source>overlap</source>
      <translation>Überlappung</translation>
    </message>
    <message>
      <source>points of a run with many switches</source>
      <translation>Punkte eines Laufs mit vielen Umschaltungen</translation>
    </message>
    <message>
      <source>reset</source>
      <translation>Rücksetzung</translation>
    </message>
    <message>
      <source>switch</source>
      <translation>Umschaltung</translation>
    </message>
    <message>
      <source>stuck</source>
      <translation>steckt fest</translation>
    </message>
    <message>
      <source>Zeno point</source>
      <translation>Zeno-Punkt</translation>
    </message>
    <message>
      <source>blow-up</source>
      <translation>Explosion</translation>
    </message>
    <message>
      <source>ends early</source>
      <translation>endet vorzeitig</translation>
    </message>
    <message>
      <source>Filippov motion, not in the model</source>
      <translation>Filippov-Bewegung, nicht im Modell</translation>
    </message>
    <message>
      <source>periodic orbit</source>
      <translation>periodischer Orbit</translation>
    </message>
    <message>
      <source>witness</source>
      <translation>Zeuge</translation>
    </message>
    <message>
      <source>Filippov sliding</source>
      <translation>Filippov-Gleiten</translation>
    </message>
    <message>
      <source>crossing</source>
      <translation>querend</translation>
    </message>
    <message>
      <source>attracting</source>
      <translation>anziehend</translation>
    </message>
    <message>
      <source>repelling</source>
      <translation>abstoßend</translation>
    </message>
    <message>
      <source>strict boundary</source>
      <translation>offener Rand</translation>
    </message>
    <message>
      <source>tangency</source>
      <translation>Berührpunkt</translation>
    </message>
    <message>
      <source>A term is too large to expand.</source>
      <translation>Ein Term ist zu groß zum Ausmultiplizieren.</translation>
    </message>
    <message>
      <source>That cannot be done: %1</source>
      <translation>Das geht nicht: %1</translation>
    </message>
    <message>
      <source>a model file cannot end in %1; the File menu exports that format</source>
      <translation>eine Modelldatei kann nicht auf %1 enden; das Menü Datei exportiert dieses Format</translation>
    </message>
    <message>
      <source>Reload</source>
      <translation>Neu laden</translation>
    </message>
    <message>
      <source>Typing</source>
      <translation>Eingabe</translation>
    </message>
    <message>
      <source>No safety copy could be kept: %1</source>
      <translation>Keine Sicherungskopie möglich: %1</translation>
    </message>
    <message>
      <source>The file is gone from the disk. Save to keep the model.</source>
      <translation>Die Datei ist vom Datenträger verschwunden. Speichern Sie, um das Modell zu behalten.</translation>
    </message>
    <message>
      <source>Arrange the graph</source>
      <translation>Graphen anordnen</translation>
    </message>
    <message>
      <source>Move the mode</source>
      <translation>Modus verschieben</translation>
    </message>
    <message>
      <source>Add a mode</source>
      <translation>Modus hinzufügen</translation>
    </message>
    <message>
      <source>Add a transition</source>
      <translation>Übergang hinzufügen</translation>
    </message>
    <message>
      <source>Delete the transition</source>
      <translation>Übergang löschen</translation>
    </message>
    <message>
      <source>Reorder the transitions</source>
      <translation>Übergänge umordnen</translation>
    </message>
    <message>
      <source>Redirect the transition</source>
      <translation>Übergang umleiten</translation>
    </message>
    <message>
      <source>Change the start</source>
      <translation>Start ändern</translation>
    </message>
    <message>
      <source>Convert to a graph</source>
      <translation>In einen Graphen umwandeln</translation>
    </message>
    <message>
      <source>Change the switching</source>
      <translation>Umschaltart ändern</translation>
    </message>
    <message>
      <source>The modes are kept, but not the switching: %1</source>
      <translation>Die Modi bleiben erhalten, das Umschalten aber nicht: %1</translation>
    </message>
    <message>
      <source>Add a surface</source>
      <translation>Fläche hinzufügen</translation>
    </message>
    <message>
      <source>Add a parameter</source>
      <translation>Parameter hinzufügen</translation>
    </message>
    <message>
      <source>Add a definition</source>
      <translation>Definition hinzufügen</translation>
    </message>
    <message>
      <source>Add an input</source>
      <translation>Eingang hinzufügen</translation>
    </message>
    <message>
      <source>Add an invariant</source>
      <translation>Invariante hinzufügen</translation>
    </message>
    <message>
      <source>Add a safety claim</source>
      <translation>Sicherheitsaussage hinzufügen</translation>
    </message>
    <message>
      <source>Delete</source>
      <translation>Löschen</translation>
    </message>
    <message>
      <source>Duplicate the mode</source>
      <translation>Modus duplizieren</translation>
    </message>
    <message>
      <source>Delete the mode</source>
      <translation>Modus löschen</translation>
    </message>
    <message>
      <source>Change the colour</source>
      <translation>Farbe ändern</translation>
    </message>
    <message>
      <source>Split into modes</source>
      <translation>In Modi aufteilen</translation>
    </message>
    <message>
      <source>Close the boundaries</source>
      <translation>Ränder schließen</translation>
    </message>
    <message>
      <source>Add sliding mode</source>
      <translation>Gleitmodus ergänzen</translation>
    </message>
    <message>
      <source>Add hysteresis</source>
      <translation>Hysterese ergänzen</translation>
    </message>
    <message>
      <source>Working out the repair…</source>
      <translation>Die Reparatur wird berechnet …</translation>
    </message>
    <message>
      <source>This repair changes nothing here.</source>
      <translation>Diese Reparatur ändert hier nichts.</translation>
    </message>
    <message>
      <source>What remains: %1</source>
      <translation>Was bleibt: %1</translation>
    </message>
    <message>
      <source>Add a run</source>
      <translation>Lauf hinzufügen</translation>
    </message>
    <message>
      <source>Add runs</source>
      <translation>Läufe hinzufügen</translation>
    </message>
    <message>
      <source>Move the run</source>
      <translation>Lauf verschieben</translation>
    </message>
    <message>
      <source>Delete the run</source>
      <translation>Lauf löschen</translation>
    </message>
    <message>
      <source>Continue the run</source>
      <translation>Lauf fortsetzen</translation>
    </message>
    <message>
      <source>Draw a set first.</source>
      <translation>Zeichnen Sie zuerst eine Menge.</translation>
    </message>
    <message>
      <source>None of the set is in view.</source>
      <translation>Nichts von der Menge ist zu sehen.</translation>
    </message>
    <message>
      <source>The witness has a number too large or too small to be drawn.</source>
      <translation>Der Zeuge enthält eine Zahl, die zum Zeichnen zu groß oder zu klein ist.</translation>
    </message>
    <message>
      <source>Looking for a periodic orbit…</source>
      <translation>Ein periodischer Orbit wird gesucht …</translation>
    </message>
    <message>
      <source>Change the signal</source>
      <translation>Signal ändern</translation>
    </message>
    <message>
      <source>Starting…</source>
      <translation>Start …</translation>
    </message>
    <message>
      <source>Keep the functions</source>
      <translation>Funktionen übernehmen</translation>
    </message>
    <message>
      <source>The check was stopped.</source>
      <translation>Die Prüfung wurde angehalten.</translation>
    </message>
    <message>
      <source>Rate of %1 in mode %2</source>
      <translation>Änderungsrate von %1 im Modus %2</translation>
    </message>
    <message>
      <source>Equations of mode %1, one on each line</source>
      <translation>Gleichungen des Modus %1, eine je Zeile</translation>
    </message>
    <message>
      <source>Make %1 a parameter</source>
      <translation>%1 zum Parameter machen</translation>
    </message>
    <message>
      <source>Rename</source>
      <translation>Umbenennen</translation>
    </message>
    <message>
      <source>The start of the run, with commas between the variables</source>
      <translation>Der Start des Laufs, mit Kommas zwischen den Variablen</translation>
    </message>
    <message>
      <source>The end of this run in time; negative to run backward</source>
      <translation>Die Endzeit dieses Laufs; negativ für rückwärts</translation>
    </message>
    <message>
      <source>usual</source>
      <translation>üblich</translation>
    </message>
    <message>
      <source>The modes and their durations, such as A:1.5,B:2</source>
      <translation>Die Modi und ihre Dauern, etwa A:1.5,B:2</translation>
    </message>
    <message>
      <source>random</source>
      <translation>zufällig</translation>
    </message>
    <message>
      <source>when %1</source>
      <translation>sobald %1</translation>
    </message>
    <message>
      <source>A graph of more than %1 modes or %2 transitions is not drawn.</source>
      <translation>Ein Graph mit mehr als %1 Modi oder %2 Übergängen wird nicht gezeichnet.</translation>
    </message>
    <message>
      <source>Any mode may follow any other; those arrows are left out.</source>
      <translation>Jeder Modus darf auf jeden anderen folgen; diese Pfeile sind weggelassen.</translation>
    </message>
    <message>
      <source>The arrows are left out.</source>
      <translation>Die Pfeile sind weggelassen.</translation>
    </message>
    <message>
      <source>The mode that it leaves</source>
      <translation>Der Modus, den er verlässt</translation>
    </message>
    <message>
      <source>The mode that it enters</source>
      <translation>Der Modus, in den er führt</translation>
    </message>
    <message>
      <source>Of the transitions that are enabled, a run takes the one with the lowest number</source>
      <translation>Von den möglichen Übergängen nimmt ein Lauf den mit der kleinsten Nummer</translation>
    </message>
    <message>
      <source>Name of the mode</source>
      <translation>Name des Modus</translation>
    </message>
    <message>
      <source>start here</source>
      <translation>hier starten</translation>
    </message>
    <message>
      <source>It may be taken while this holds</source>
      <translation>Er darf genommen werden, solange dies gilt</translation>
    </message>
    <message>
      <source>always</source>
      <translation>immer</translation>
    </message>
    <message>
      <source>It must be taken as this turns true, and only then</source>
      <translation>Er muss genommen werden, sobald dies wahr wird, und nur dann</translation>
    </message>
    <message>
      <source>never forced</source>
      <translation>nie erzwungen</translation>
    </message>
    <message>
      <source>The shortest stay in the mode before it</source>
      <translation>Der kürzeste Aufenthalt im Modus davor</translation>
    </message>
    <message>
      <source>after</source>
      <translation>nach</translation>
    </message>
    <message>
      <source>New values, such as v := -v, n := n + 1</source>
      <translation>Neue Werte, etwa v := -v, n := n + 1</translation>
    </message>
    <message>
      <source>nothing</source>
      <translation>nichts</translation>
    </message>
    <message>
      <source>Mode graph</source>
      <translation>Modusgraph</translation>
    </message>
    <message>
      <source>Double-click to add a mode. Drag from one mode to another for a transition.</source>
      <translation>Ein Doppelklick fügt einen Modus hinzu. Ziehen Sie für einen Übergang von einem Modus zum anderen.</translation>
    </message>
    <message>
      <source>Transition %1, from %2 to %3</source>
      <translation>Übergang %1, von %2 nach %3</translation>
    </message>
    <message>
      <source>Mode %1</source>
      <translation>Modus %1</translation>
    </message>
    <message>
      <source>Tab goes to the next field. Enter closes the card.</source>
      <translation>Tab führt zum nächsten Feld. Die Eingabetaste schließt die Karte.</translation>
    </message>
    <message>
      <source>Choose the target with the arrow keys and press Enter, or click it.</source>
      <translation>Wählen Sie das Ziel mit den Pfeiltasten und der Eingabetaste, oder klicken Sie es an.</translation>
    </message>
    <message>
      <source>Let go on a mode for a transition to it, or on empty paper for a new mode.</source>
      <translation>Lassen Sie auf einem Modus los für einen Übergang dorthin, oder im Leeren für einen neuen Modus.</translation>
    </message>
    <message>
      <source>Drag a mode to move it, and double-click to edit it.</source>
      <translation>Ziehen verschiebt einen Modus, ein Doppelklick bearbeitet ihn.</translation>
    </message>
    <message>
      <source>Drag to a mode for a transition, or back into this one for a loop.</source>
      <translation>Ziehen Sie für einen Übergang zu einem Modus, oder für eine Schleife zurück in diesen.</translation>
    </message>
    <message>
      <source>Drag it to a free place to move it, or onto a mode for a transition. Double-click to edit it.</source>
      <translation>Ziehen Sie ihn zum Verschieben an eine freie Stelle, oder für einen Übergang auf einen Modus. Ein Doppelklick bearbeitet ihn.</translation>
    </message>
    <message>
      <source>Click to see its guard in the plane. Double-click to edit it.</source>
      <translation>Ein Klick zeigt seine Bedingung in der Ebene. Ein Doppelklick bearbeitet ihn.</translation>
    </message>
    <message>
      <source>Double-click to add a mode. Drag to pan, and turn the wheel to zoom.</source>
      <translation>Ein Doppelklick fügt einen Modus hinzu. Ziehen verschiebt, das Mausrad zoomt.</translation>
    </message>
    <message>
      <source>Arrow keys select, and with Shift move. Enter edits, T draws a transition, Insert adds a mode.</source>
      <translation>Pfeiltasten wählen, mit Umschalt verschieben sie. Eingabe bearbeitet, T zeichnet einen Übergang, Einfg fügt einen Modus hinzu.</translation>
    </message>
    <message>
      <source>Delete %1</source>
      <translation>%1 löschen</translation>
    </message>
    <message>
      <source>What %1 stands for: a term, a condition or a matrix</source>
      <translation>Wofür %1 steht: ein Term, eine Bedingung oder eine Matrix</translation>
    </message>
    <message>
      <source>Name of the definition. A function has arguments, as in f(a, b)</source>
      <translation>Name der Definition. Eine Funktion hat Argumente, wie in f(a, b)</translation>
    </message>
    <message>
      <source>Name of the input</source>
      <translation>Name des Eingangs</translation>
    </message>
    <message>
      <source>Verdicts cover every signal that meets this formula at all times</source>
      <translation>Die Urteile gelten für jedes Signal, das diese Formel stets erfüllt</translation>
    </message>
    <message>
      <source>assume</source>
      <translation>Annahme</translation>
    </message>
    <message>
      <source>The signal that runs use, such as sin(3*time)</source>
      <translation>Das Signal für Läufe, etwa sin(3*time)</translation>
    </message>
    <message>
      <source>in runs</source>
      <translation>in Läufen</translation>
    </message>
    <message>
      <source>Definitions</source>
      <translation>Definitionen</translation>
    </message>
    <message>
      <source>Inputs</source>
      <translation>Eingänge</translation>
    </message>
    <message>
      <source>More for this mode</source>
      <translation>Mehr zu diesem Modus</translation>
    </message>
    <message>
      <source>Modes</source>
      <translation>Modi</translation>
    </message>
    <message>
      <source>Domain of mode %1</source>
      <translation>Gebiet des Modus %1</translation>
    </message>
    <message>
      <source>everywhere</source>
      <translation>überall</translation>
    </message>
    <message>
      <source>where</source>
      <translation>wo</translation>
    </message>
    <message>
      <source>Duration of mode %1</source>
      <translation>Dauer des Modus %1</translation>
    </message>
    <message>
      <source>lasts</source>
      <translation>dauert</translation>
    </message>
    <message>
      <source>The longest stay in mode %1</source>
      <translation>Der längste Aufenthalt im Modus %1</translation>
    </message>
    <message>
      <source>for ever</source>
      <translation>unbegrenzt</translation>
    </message>
    <message>
      <source>at most</source>
      <translation>höchstens</translation>
    </message>
    <message>
      <source>any mode</source>
      <translation>jedem Modus</translation>
    </message>
    <message>
      <source>The mode in which every run starts</source>
      <translation>Der Modus, in dem jeder Lauf beginnt</translation>
    </message>
    <message>
      <source>start in</source>
      <translation>Start in</translation>
    </message>
    <message>
      <source>How the mode is chosen</source>
      <translation>Wie der Modus gewählt wird</translation>
    </message>
    <message>
      <source>Switching</source>
      <translation>Umschalten</translation>
    </message>
    <message>
      <source>The least time in a mode</source>
      <translation>Die kürzeste Zeit in einem Modus</translation>
    </message>
    <message>
      <source>dwell time</source>
      <translation>Verweilzeit</translation>
    </message>
    <message>
      <source>What is done once, at the start</source>
      <translation>Was einmal am Anfang geschieht</translation>
    </message>
    <message>
      <source>At the start</source>
      <translation>Am Anfang</translation>
    </message>
    <message>
      <source>The program that chooses the mode</source>
      <translation>Das Programm, das den Modus wählt</translation>
    </message>
    <message>
      <source>Controller</source>
      <translation>Regler</translation>
    </message>
    <message>
      <source>In a run, the time between two calls of the controller</source>
      <translation>Die Zeit zwischen zwei Aufrufen des Reglers in einem Lauf</translation>
    </message>
    <message>
      <source>never</source>
      <translation>nie</translation>
    </message>
    <message>
      <source>sample every</source>
      <translation>Abtastzeit</translation>
    </message>
    <message>
      <source>clock</source>
      <translation>Uhr</translation>
    </message>
    <message>
      <source>Name of the clock</source>
      <translation>Name der Uhr</translation>
    </message>
    <message>
      <source>flag</source>
      <translation>Merker</translation>
    </message>
    <message>
      <source>Name of the flag that holds the mode</source>
      <translation>Name des Merkers, der den Modus enthält</translation>
    </message>
    <message>
      <source>Surfaces</source>
      <translation>Flächen</translation>
    </message>
    <message>
      <source>The term that is 0 on the surface %1</source>
      <translation>Der Term, der auf der Fläche %1 null ist</translation>
    </message>
    <message>
      <source>Name of the surface</source>
      <translation>Name der Fläche</translation>
    </message>
    <message>
      <source>Variables</source>
      <translation>Variablen</translation>
    </message>
    <message>
      <source>Add a variable</source>
      <translation>Variable hinzufügen</translation>
    </message>
    <message>
      <source>Delete a variable</source>
      <translation>Variable löschen</translation>
    </message>
    <message>
      <source>Name of the variable</source>
      <translation>Name der Variablen</translation>
    </message>
    <message>
      <source>The states that the model is about</source>
      <translation>Die Zustände, um die es im Modell geht</translation>
    </message>
    <message>
      <source>region</source>
      <translation>Bereich</translation>
    </message>
    <message>
      <source>arbitrary</source>
      <translation>beliebig</translation>
    </message>
    <message>
      <source>by state</source>
      <translation>nach Zustand</translation>
    </message>
    <message>
      <source>slow</source>
      <translation>langsam</translation>
    </message>
    <message>
      <source>periodic</source>
      <translation>periodisch</translation>
    </message>
    <message>
      <source>controlled</source>
      <translation>geregelt</translation>
    </message>
    <message>
      <source>graph</source>
      <translation>Graph</translation>
    </message>
    <message>
      <source>Name of the model</source>
      <translation>Name des Modells</translation>
    </message>
    <message>
      <source>Description</source>
      <translation>Beschreibung</translation>
    </message>
    <message>
      <source>Value of %1</source>
      <translation>Wert von %1</translation>
    </message>
    <message>
      <source>Change %1</source>
      <translation>%1 ändern</translation>
    </message>
    <message>
      <source>Left end of the slider</source>
      <translation>Linkes Ende des Schiebers</translation>
    </message>
    <message>
      <source>from</source>
      <translation>von</translation>
    </message>
    <message>
      <source>Right end of the slider</source>
      <translation>Rechtes Ende des Schiebers</translation>
    </message>
    <message>
      <source>to</source>
      <translation>bis</translation>
    </message>
    <message>
      <source>Verdicts cover every value that meets this formula</source>
      <translation>Urteile gelten für jeden Wert, der diese Formel erfüllt</translation>
    </message>
    <message>
      <source>this value only</source>
      <translation>nur dieser Wert</translation>
    </message>
    <message>
      <source>Name of the parameter</source>
      <translation>Name des Parameters</translation>
    </message>
    <message>
      <source>Range and assumption</source>
      <translation>Wertebereich und Annahme</translation>
    </message>
    <message>
      <source>Delete a parameter</source>
      <translation>Parameter löschen</translation>
    </message>
    <message>
      <source>Parameters</source>
      <translation>Parameter</translation>
    </message>
    <message>
      <source>The mode to paint with</source>
      <translation>Der Modus, mit dem gemalt wird</translation>
    </message>
    <message>
      <source>What a click does</source>
      <translation>Was ein Klick bewirkt</translation>
    </message>
    <message>
      <source>takes the cell</source>
      <translation>nimmt die Zelle</translation>
    </message>
    <message>
      <source>overlaps the cell</source>
      <translation>überlappt die Zelle</translation>
    </message>
    <message>
      <source>gives up the cell</source>
      <translation>gibt die Zelle ab</translation>
    </message>
    <message>
      <source>The dynamics to draw</source>
      <translation>Die zu zeichnende Dynamik</translation>
    </message>
    <message>
      <source>constant flow</source>
      <translation>konstanter Fluss</translation>
    </message>
    <message>
      <source>node</source>
      <translation>Knoten</translation>
    </message>
    <message>
      <source>saddle</source>
      <translation>Sattel</translation>
    </message>
    <message>
      <source>spiral</source>
      <translation>Strudel</translation>
    </message>
    <message>
      <source>centre</source>
      <translation>Zentrum</translation>
    </message>
    <message>
      <source>What the set is for</source>
      <translation>Wozu die Menge dient</translation>
    </message>
    <message>
      <source>as an invariant</source>
      <translation>als Invariante</translation>
    </message>
    <message>
      <source>as an initial set</source>
      <translation>als Anfangsmenge</translation>
    </message>
    <message>
      <source>as a safe set</source>
      <translation>als sichere Menge</translation>
    </message>
    <message>
      <source>The variable across</source>
      <translation>Die waagerechte Variable</translation>
    </message>
    <message>
      <source>The variable upward</source>
      <translation>Die senkrechte Variable</translation>
    </message>
    <message>
      <source>Where the slice cuts %1</source>
      <translation>Wo der Schnitt %1 trifft</translation>
    </message>
    <message>
      <source>against</source>
      <translation>über</translation>
    </message>
    <message>
      <source>A Lyapunov function for all modes</source>
      <translation>Eine Ljapunow-Funktion für alle Modi</translation>
    </message>
    <message>
      <source>to be found</source>
      <translation>wird gesucht</translation>
    </message>
    <message>
      <source>The Lyapunov function of mode %1</source>
      <translation>Die Ljapunow-Funktion des Modus %1</translation>
    </message>
    <message>
      <source>One function for each mode</source>
      <translation>Eine Funktion für jeden Modus</translation>
    </message>
    <message>
      <source>Cancel</source>
      <translation>Abbrechen</translation>
    </message>
    <message>
      <source>Analyse</source>
      <translation>Analysieren</translation>
    </message>
    <message>
      <source>Check your functions, or look for some, or for a run that diverges</source>
      <translation>Ihre Funktionen prüfen, oder welche suchen, oder einen divergenten Lauf</translation>
    </message>
    <message>
      <source>Bound the dwell time</source>
      <translation>Verweilzeit eingrenzen</translation>
    </message>
    <message>
      <source>Keep</source>
      <translation>Übernehmen</translation>
    </message>
    <message>
      <source>Write the functions into the model</source>
      <translation>Die Funktionen ins Modell schreiben</translation>
    </message>
    <message>
      <source>Add invariant</source>
      <translation>Als Invariante</translation>
    </message>
    <message>
      <source>Add a sublevel set that is proved invariant</source>
      <translation>Eine bewiesen invariante Subniveaumenge hinzufügen</translation>
    </message>
    <message>
      <source>Play the diverging run</source>
      <translation>Divergenten Lauf abspielen</translation>
    </message>
    <message>
      <source>Stability</source>
      <translation>Stabilität</translation>
    </message>
    <message>
      <source>Stability of the origin</source>
      <translation>Stabilität des Ursprungs</translation>
    </message>
    <message>
      <source>① Every state has a mode</source>
      <translation>① Jeder Zustand hat einen Modus</translation>
    </message>
    <message>
      <source>① Some states have no mode</source>
      <translation>① Manche Zustände haben keinen Modus</translation>
    </message>
    <message>
      <source>① Has every state a mode?</source>
      <translation>① Hat jeder Zustand einen Modus?</translation>
    </message>
    <message>
      <source>② No infinitesimal jumps</source>
      <translation>② Keine infinitesimalen Sprünge</translation>
    </message>
    <message>
      <source>② Runs would have to jump</source>
      <translation>② Läufe müssten springen</translation>
    </message>
    <message>
      <source>② Must runs jump?</source>
      <translation>② Müssen Läufe springen?</translation>
    </message>
    <message>
      <source>③ No run gets stuck</source>
      <translation>③ Kein Lauf bleibt stecken</translation>
    </message>
    <message>
      <source>③ Runs get stuck</source>
      <translation>③ Läufe bleiben stecken</translation>
    </message>
    <message>
      <source>③ Can runs get stuck?</source>
      <translation>③ Können Läufe stecken bleiben?</translation>
    </message>
    <message>
      <source>proved</source>
      <translation>bewiesen</translation>
    </message>
    <message>
      <source>refuted</source>
      <translation>widerlegt</translation>
    </message>
    <message>
      <source>unknown</source>
      <translation>unbekannt</translation>
    </message>
    <message>
      <source>checking…</source>
      <translation>wird geprüft …</translation>
    </message>
    <message>
      <source>Exact witness: %1</source>
      <translation>Exakter Zeuge: %1</translation>
    </message>
    <message>
      <source>Decided in %1 ms.</source>
      <translation>In %1 ms entschieden.</translation>
    </message>
    <message>
      <source>Globally asymptotically stable</source>
      <translation>Global asymptotisch stabil</translation>
    </message>
    <message>
      <source>Locally asymptotically stable</source>
      <translation>Lokal asymptotisch stabil</translation>
    </message>
    <message>
      <source>Stable</source>
      <translation>Stabil</translation>
    </message>
    <message>
      <source>Unstable</source>
      <translation>Instabil</translation>
    </message>
    <message>
      <source>Stability is unknown</source>
      <translation>Die Stabilität ist unbekannt</translation>
    </message>
    <message>
      <source>Your functions: %1. %2</source>
      <translation>Ihre Funktionen: %1. %2</translation>
    </message>
    <message>
      <source>This holds at %1 only.</source>
      <translation>Das gilt nur bei %1.</translation>
    </message>
    <message>
      <source>By floating point, periods from %1 to %2 stabilise.</source>
      <translation>Nach Gleitkommarechnung stabilisieren Perioden von %1 bis %2.</translation>
    </message>
    <message>
      <source>One period of the diverging signal: %1</source>
      <translation>Eine Periode des divergenten Signals: %1</translation>
    </message>
    <message>
      <source>Show</source>
      <translation>Zeigen</translation>
    </message>
    <message>
      <source>Mark where it fails, and play a run into the witness</source>
      <translation>Markieren, wo es scheitert, und einen Lauf zum Zeugen abspielen</translation>
    </message>
    <message>
      <source>Try longer</source>
      <translation>Länger versuchen</translation>
    </message>
    <message>
      <source>Z3 has proved this. A second method is checking it…</source>
      <translation>Z3 hat dies bewiesen. Ein zweites Verfahren prüft es nach…</translation>
    </message>
    <message>
      <source>The plane shows %1. Esc returns to your values.</source>
      <translation>Die Ebene zeigt %1. Esc kehrt zu Ihren Werten zurück.</translation>
    </message>
    <message>
      <source>Preview: %1</source>
      <translation>Vorschau: %1</translation>
    </message>
    <message>
      <source>confirmed</source>
      <translation>bestätigt</translation>
    </message>
    <message>
      <source>Name of the claim</source>
      <translation>Name der Aussage</translation>
    </message>
    <message>
      <source>Can every run go on?</source>
      <translation>Kann jeder Lauf weitergehen?</translation>
    </message>
    <message>
      <source>Invariants</source>
      <translation>Invarianten</translation>
    </message>
    <message>
      <source>A set that no run is to leave</source>
      <translation>Eine Menge, die kein Lauf verlassen soll</translation>
    </message>
    <message>
      <source>Safety</source>
      <translation>Sicherheit</translation>
    </message>
    <message>
      <source>stays in</source>
      <translation>bleibt in</translation>
    </message>
    <message>
      <source>through</source>
      <translation>mittels</translation>
    </message>
    <message>
      <source>Initial set</source>
      <translation>Anfangsmenge</translation>
    </message>
    <message>
      <source>Safe set</source>
      <translation>Sichere Menge</translation>
    </message>
    <message>
      <source>An invariant that shows it</source>
      <translation>Eine Invariante, die es zeigt</translation>
    </message>
    <message>
      <source>any invariant</source>
      <translation>jede Invariante</translation>
    </message>
    <message>
      <source>Details</source>
      <translation>Einzelheiten</translation>
    </message>
    <message>
      <source>Phase plane</source>
      <translation>Phasenebene</translation>
    </message>
    <message>
      <source>Arrow keys move a pointer, Space clicks, and Shift+Space holds the button down.</source>
      <translation>Pfeiltasten bewegen einen Zeiger, die Leertaste klickt, und Umschalt+Leertaste hält die Taste gedrückt.</translation>
    </message>
    <message>
      <source>Line %1, column %2: %3</source>
      <translation>Zeile %1, Spalte %2: %3</translation>
    </message>
    <message>
      <source>%1, virtual</source>
      <translation>%1, virtuell</translation>
    </message>
    <message>
      <source>%1, sliding</source>
      <translation>%1, gleitend</translation>
    </message>
    <message>
      <source>Find the periodic orbit</source>
      <translation>Periodischen Orbit suchen</translation>
    </message>
    <message>
      <source>Find the orbit that the selected run approaches</source>
      <translation>Den Orbit suchen, dem sich der gewählte Lauf nähert</translation>
    </message>
    <message>
      <source>Mode</source>
      <translation>Modus</translation>
    </message>
    <message>
      <source>State</source>
      <translation>Zustand</translation>
    </message>
    <message>
      <source>Type</source>
      <translation>Typ</translation>
    </message>
    <message>
      <source>Eigenvalues</source>
      <translation>Eigenwerte</translation>
    </message>
    <message>
      <source>Jacobian</source>
      <translation>Jacobi-Matrix</translation>
    </message>
    <message>
      <source>The equilibria in view</source>
      <translation>Die sichtbaren Ruhelagen</translation>
    </message>
    <message>
      <source>transition %1</source>
      <translation>Übergang %1</translation>
    </message>
    <message>
      <source>sliding starts</source>
      <translation>Gleiten beginnt</translation>
    </message>
    <message>
      <source>sliding ends</source>
      <translation>Gleiten endet</translation>
    </message>
    <message>
      <source>Time</source>
      <translation>Zeit</translation>
    </message>
    <message>
      <source>Event</source>
      <translation>Ereignis</translation>
    </message>
    <message>
      <source>Switches: %1.</source>
      <translation>Umschaltungen: %1.</translation>
    </message>
    <message>
      <source>Only the first %1 of %2 events are listed.</source>
      <translation>Nur die ersten %1 von %2 Ereignissen sind aufgeführt.</translation>
    </message>
    <message>
      <source>Events</source>
      <translation>Ereignisse</translation>
    </message>
    <message>
      <source>Click in the plane to start a run.</source>
      <translation>Klicken Sie in die Ebene, um einen Lauf zu starten.</translation>
    </message>
    <message>
      <source>The mode over time</source>
      <translation>Der Modus im Zeitverlauf</translation>
    </message>
    <message>
      <source>mode</source>
      <translation>Modus</translation>
    </message>
    <message>
      <source>Drag a switch to move it. Double-click to add one, or right-click for more. A dark bar is the dwell time.</source>
      <translation>Ziehen verschiebt eine Umschaltung. Ein Doppelklick fügt eine hinzu, ein Rechtsklick bietet mehr. Ein dunkler Balken ist die Verweilzeit.</translation>
    </message>
    <message>
      <source>Drag a switch to set that mode's duration.</source>
      <translation>Ziehen Sie eine Umschaltung, um die Dauer des Modus zu ändern.</translation>
    </message>
    <message>
      <source>A mode must last for the dwell time, %1.</source>
      <translation>Ein Modus muss die Verweilzeit %1 andauern.</translation>
    </message>
    <message>
      <source>Change a duration</source>
      <translation>Dauer ändern</translation>
    </message>
    <message>
      <source>Switch to %1 here</source>
      <translation>Hier zu %1 umschalten</translation>
    </message>
    <message>
      <source>Give this segment to %1</source>
      <translation>Diesen Abschnitt %1 geben</translation>
    </message>
    <message>
      <source>Delete this segment</source>
      <translation>Diesen Abschnitt löschen</translation>
    </message>
    <message>
      <source>This program may also pass a “when” by, so it has more runs than the graph.</source>
      <translation>Dieses Programm darf ein „when“ auch übergehen und hat daher mehr Läufe als der Graph.</translation>
    </message>
    <message>
      <source>The model as a hybrid program</source>
      <translation>Das Modell als hybrides Programm</translation>
    </message>
    <message>
      <source>The selected run</source>
      <translation>Der gewählte Lauf</translation>
    </message>
    <message>
      <source>Run</source>
      <translation>Lauf</translation>
    </message>
    <message>
      <source>Equilibria</source>
      <translation>Ruhelagen</translation>
    </message>
    <message>
      <source>Program</source>
      <translation>Programm</translation>
    </message>
    <message>
      <source>Text</source>
      <translation>Text</translation>
    </message>
    <message>
      <source>The model's file</source>
      <translation>Die Datei des Modells</translation>
    </message>
    <message>
      <source>Discard the typing</source>
      <translation>Eingabe verwerfen</translation>
    </message>
    <message>
      <source>switches too close to show</source>
      <translation>Umschaltungen zu dicht zum Anzeigen</translation>
    </message>
    <message>
      <source>sliding</source>
      <translation>Gleiten</translation>
    </message>
    <message>
      <source>The selected run against time</source>
      <translation>Der gewählte Lauf über der Zeit</translation>
    </message>
    <message>
      <source>signal</source>
      <translation>Signal</translation>
    </message>
    <message>
      <source>until</source>
      <translation>bis</translation>
    </message>
    <message>
      <source>plot</source>
      <translation>Kurve</translation>
    </message>
    <message>
      <source>A term to plot against time</source>
      <translation>Ein Term, der über der Zeit gezeichnet wird</translation>
    </message>
    <message>
      <source>any term</source>
      <translation>ein Term</translation>
    </message>
    <message>
      <source>Click in the plane, or type a start.</source>
      <translation>Klicken Sie in die Ebene, oder tippen Sie einen Start.</translation>
    </message>
    <message>
      <source>Next lesson</source>
      <translation>Nächste Lektion</translation>
    </message>
    <message>
      <source>Hint</source>
      <translation>Hinweis</translation>
    </message>
    <message>
      <source>Show me</source>
      <translation>Vormachen</translation>
    </message>
    <message>
      <source>Leave the lesson</source>
      <translation>Lektion verlassen</translation>
    </message>
    <message>
      <source>The lesson asks for '%1', which is not on offer.</source>
      <translation>Die Lektion verlangt '%1', was nicht zur Wahl steht.</translation>
    </message>
    <message>
      <source>Done</source>
      <translation>Fertig</translation>
    </message>
    <message>
      <source>Click just inside the edge of a domain to make that edge strict, or closed again.</source>
      <translation>Klicken Sie knapp innerhalb eines Gebietsrands, um ihn zu öffnen oder wieder zu schließen.</translation>
    </message>
    <message>
      <source>Close the boundary</source>
      <translation>Rand schließen</translation>
    </message>
    <message>
      <source>Open the boundary</source>
      <translation>Rand öffnen</translation>
    </message>
    <message>
      <source>Drag an arrow inside a domain: it becomes that mode's velocity.</source>
      <translation>Ziehen Sie in einem Gebiet einen Pfeil: Er wird zur Geschwindigkeit des Modus.</translation>
    </message>
    <message>
      <source>Press inside a domain, and drag that mode's equilibrium to its place.</source>
      <translation>Drücken Sie in einem Gebiet, und ziehen Sie die Ruhelage des Modus an ihren Platz.</translation>
    </message>
    <message>
      <source>Draw dynamics</source>
      <translation>Dynamik zeichnen</translation>
    </message>
    <message>
      <source>Click a cell to paint it with %1. Shift: overlap. Ctrl: take it away. Number keys choose the mode.</source>
      <translation>Ein Klick malt eine Zelle mit %1. Umschalt: überlappen. Strg: wegnehmen. Ziffern wählen den Modus.</translation>
    </message>
    <message>
      <source>Paint</source>
      <translation>Malen</translation>
    </message>
    <message>
      <source>Press to start a run, and drag it. Ctrl: backward in time. Shift: no snapping.</source>
      <translation>Drücken startet einen Lauf, Ziehen bewegt ihn. Strg: rückwärts. Umschalt: kein Einrasten.</translation>
    </message>
    <message>
      <source>Drag to move it. Shift: no snapping.</source>
      <translation>Ziehen verschiebt. Umschalt: kein Einrasten.</translation>
    </message>
    <message>
      <source>Click to start a run. Drag to pan, and turn the wheel to zoom.</source>
      <translation>Ein Klick startet einen Lauf. Ziehen verschiebt die Ansicht, das Rad zoomt.</translation>
    </message>
    <message>
      <source>Reshape</source>
      <translation>Umformen</translation>
    </message>
    <message>
      <source>Move</source>
      <translation>Verschieben</translation>
    </message>
    <message>
      <source>Shift: no snapping. Ctrl: split no mode.</source>
      <translation>Umschalt: kein Einrasten. Strg: keinen Modus teilen.</translation>
    </message>
    <message>
      <source>Shift: no snapping.</source>
      <translation>Umschalt: kein Einrasten.</translation>
    </message>
    <message>
      <source>Those points make no such shape. Try again.</source>
      <translation>Diese Punkte ergeben keine solche Form. Versuchen Sie es noch einmal.</translation>
    </message>
    <message>
      <source>Draw a set</source>
      <translation>Menge zeichnen</translation>
    </message>
    <message>
      <source>Draw a surface</source>
      <translation>Fläche zeichnen</translation>
    </message>
    <message>
      <source>Drag along the line, or click two of its points.</source>
      <translation>Ziehen Sie entlang der Geraden, oder klicken Sie zwei ihrer Punkte an.</translation>
    </message>
    <message>
      <source>Drag from the centre to the rim.</source>
      <translation>Ziehen Sie von der Mitte zum Rand.</translation>
    </message>
    <message>
      <source>Drag from the centre to a corner of the box around it.</source>
      <translation>Ziehen Sie von der Mitte zu einer Ecke des umgebenden Rechtecks.</translation>
    </message>
    <message>
      <source>Click points of the curve; double-click the last, or press Enter.</source>
      <translation>Klicken Sie Punkte der Kurve an; Doppelklick oder Eingabe beendet.</translation>
    </message>
    <message>
      <source>Draw a stroke; the simplest curve that follows it is found.</source>
      <translation>Zeichnen Sie einen Strich; die einfachste passende Kurve wird gefunden.</translation>
    </message>
    <message>
      <source>Drag from one corner to the opposite one.</source>
      <translation>Ziehen Sie von einer Ecke zur gegenüberliegenden.</translation>
    </message>
    <message>
      <source>Click the corners; double-click the last, or press Enter.</source>
      <translation>Klicken Sie die Ecken an; Doppelklick oder Eingabe beendet.</translation>
    </message>
    <message>
      <source>Drag along the edge; the set lies to your left.</source>
      <translation>Ziehen Sie entlang des Randes; die Menge liegt links davon.</translation>
    </message>
    <message>
      <source>Select and move</source>
      <translation>Auswählen und verschieben</translation>
    </message>
    <message>
      <source>Start a run</source>
      <translation>Lauf starten</translation>
    </message>
    <message>
      <source>Straight surface</source>
      <translation>Gerade Fläche</translation>
    </message>
    <message>
      <source>Circular surface</source>
      <translation>Kreisförmige Fläche</translation>
    </message>
    <message>
      <source>Elliptic surface</source>
      <translation>Elliptische Fläche</translation>
    </message>
    <message>
      <source>Surface through points</source>
      <translation>Fläche durch Punkte</translation>
    </message>
    <message>
      <source>Freehand surface</source>
      <translation>Freihandfläche</translation>
    </message>
    <message>
      <source>Paint a mode</source>
      <translation>Modus malen</translation>
    </message>
    <message>
      <source>Open or close a boundary</source>
      <translation>Rand öffnen oder schließen</translation>
    </message>
    <message>
      <source>Disc</source>
      <translation>Kreisscheibe</translation>
    </message>
    <message>
      <source>Ellipse</source>
      <translation>Ellipse</translation>
    </message>
    <message>
      <source>Box</source>
      <translation>Rechteck</translation>
    </message>
    <message>
      <source>Polygon</source>
      <translation>Vieleck</translation>
    </message>
    <message>
      <source>Half plane</source>
      <translation>Halbebene</translation>
    </message>
    <message>
      <source>type two numbers with a comma between them, the smaller one first</source>
      <translation>tippen Sie zwei Zahlen mit einem Komma dazwischen, die kleinere zuerst</translation>
    </message>
    <message>
      <source>Settings for runs</source>
      <translation>Einstellungen für Läufe</translation>
    </message>
    <message>
      <source>Horizon</source>
      <translation>Zeithorizont</translation>
    </message>
    <message>
      <source>Relative tolerance</source>
      <translation>Relative Toleranz</translation>
    </message>
    <message>
      <source>Absolute tolerance</source>
      <translation>Absolute Toleranz</translation>
    </message>
    <message>
      <source>follows the state's size</source>
      <translation>folgt der Größe des Zustands</translation>
    </message>
    <message>
      <source>Where domains overlap</source>
      <translation>Wo Gebiete überlappen</translation>
    </message>
    <message>
      <source>switch as late as possible</source>
      <translation>so spät wie möglich umschalten</translation>
    </message>
    <message>
      <source>switch as early as possible</source>
      <translation>so früh wie möglich umschalten</translation>
    </message>
    <message>
      <source>switch at random</source>
      <translation>zufällig umschalten</translation>
    </message>
    <message>
      <source>Change the settings</source>
      <translation>Einstellungen ändern</translation>
    </message>
    <message>
      <source>These settings change runs only. Verdicts cover every way of switching.</source>
      <translation>Diese Einstellungen ändern nur Läufe. Urteile gelten für jede Art des Umschaltens.</translation>
    </message>
    <message>
      <source>Ranges</source>
      <translation>Achsenbereiche</translation>
    </message>
    <message>
      <source>Across</source>
      <translation>Waagerecht</translation>
    </message>
    <message>
      <source>Upward</source>
      <translation>Senkrecht</translation>
    </message>
    <message>
      <source>Export a figure</source>
      <translation>Abbildung exportieren</translation>
    </message>
    <message>
      <source>Figure</source>
      <translation>Abbildung</translation>
    </message>
    <message>
      <source>Legend</source>
      <translation>Legende</translation>
    </message>
    <message>
      <source>Size</source>
      <translation>Größe</translation>
    </message>
    <message>
      <source>About Switchplane</source>
      <translation>Über Switchplane</translation>
    </message>
    <message>
      <source>Design, simulate and verify switched systems.</source>
      <translation>Geschaltete Systeme entwerfen, simulieren und verifizieren.</translation>
    </message>
    <message>
      <source>The mathematics is that of “Switched Systems as Hybrid Programs” by Yong Kiam Tan and André Platzer.</source>
      <translation>Die Mathematik stammt aus „Switched Systems as Hybrid Programs“ von Yong Kiam Tan und André Platzer.</translation>
    </message>
    <message>
      <source>Free software under the GNU GPL, version 3 or later. The German and Chinese texts are model-translated.</source>
      <translation>Freie Software unter der GNU GPL, Version 3 oder später. Die deutschen und chinesischen Texte sind modellübersetzt.</translation>
    </message>
    <message>
      <source>there are no runs</source>
      <translation>es gibt keine Läufe</translation>
    </message>
    <message>
      <source>the runs are not finished yet</source>
      <translation>die Läufe sind noch nicht fertig</translation>
    </message>
    <message>
      <source>Collecting the proof obligations…</source>
      <translation>Die Beweisverpflichtungen werden gesammelt …</translation>
    </message>
    <message>
      <source>Report as PDF</source>
      <translation>Bericht als PDF</translation>
    </message>
    <message>
      <source>Runs as CSV</source>
      <translation>Läufe als CSV</translation>
    </message>
    <message>
      <source>Events as CSV</source>
      <translation>Ereignisse als CSV</translation>
    </message>
    <message>
      <source>KeYmaera X archive</source>
      <translation>KeYmaera-X-Archiv</translation>
    </message>
    <message>
      <source>Proof obligations as SMT-LIB</source>
      <translation>Beweisverpflichtungen als SMT-LIB</translation>
    </message>
    <message>
      <source>Model as LaTeX</source>
      <translation>Modell als LaTeX</translation>
    </message>
    <message>
      <source>Back to the model</source>
      <translation>Zurück zum Modell</translation>
    </message>
    <message>
      <source>New model</source>
      <translation>Neues Modell</translation>
    </message>
    <message>
      <source>Paste equations</source>
      <translation>Gleichungen einfügen</translation>
    </message>
    <message>
      <source>Open a file…</source>
      <translation>Datei öffnen …</translation>
    </message>
    <message>
      <source>Take the first lesson</source>
      <translation>Erste Lektion beginnen</translation>
    </message>
    <message>
      <source>Recent files</source>
      <translation>Zuletzt geöffnet</translation>
    </message>
    <message>
      <source>From the paper</source>
      <translation>Aus dem Aufsatz</translation>
    </message>
    <message>
      <source>From practice</source>
      <translation>Aus der Praxis</translation>
    </message>
    <message>
      <source>With guards, stays and resets</source>
      <translation>Mit Bedingungen, Aufenthalten und Rücksetzungen</translation>
    </message>
    <message>
      <source>The file could not be opened.</source>
      <translation>Die Datei ließ sich nicht öffnen.</translation>
    </message>
    <message>
      <source>Another program has changed the file.</source>
      <translation>Ein anderes Programm hat die Datei geändert.</translation>
    </message>
    <message>
      <source>Keep mine</source>
      <translation>Meine Fassung behalten</translation>
    </message>
    <message>
      <source>&amp;File</source>
      <translation>&amp;Datei</translation>
    </message>
    <message>
      <source>&amp;Edit</source>
      <translation>&amp;Bearbeiten</translation>
    </message>
    <message>
      <source>&amp;View</source>
      <translation>&amp;Ansicht</translation>
    </message>
    <message>
      <source>&amp;Model</source>
      <translation>&amp;Modell</translation>
    </message>
    <message>
      <source>&amp;Simulate</source>
      <translation>&amp;Simulieren</translation>
    </message>
    <message>
      <source>Ve&amp;rify</source>
      <translation>&amp;Verifizieren</translation>
    </message>
    <message>
      <source>&amp;Lessons</source>
      <translation>&amp;Lektionen</translation>
    </message>
    <message>
      <source>&amp;Help</source>
      <translation>&amp;Hilfe</translation>
    </message>
    <message>
      <source>Untitled</source>
      <translation>Unbenannt</translation>
    </message>
    <message>
      <source>The Text tab holds typing with an error, which cannot be saved. Save the last valid model?</source>
      <translation>Der Reiter Text enthält eine fehlerhafte Eingabe, die sich nicht speichern lässt. Das letzte gültige Modell speichern?</translation>
    </message>
    <message>
      <source>Save the changes to the model?</source>
      <translation>Die Änderungen am Modell speichern?</translation>
    </message>
    <message>
      <source>%1 could not be opened.</source>
      <translation>%1 ließ sich nicht öffnen.</translation>
    </message>
    <message>
      <source>The first system, with all claims about it</source>
      <translation>Das erste System, mit allen Aussagen darüber</translation>
    </message>
    <message>
      <source>Open which entry?</source>
      <translation>Welchen Eintrag öffnen?</translation>
    </message>
    <message>
      <source>Models and archives</source>
      <translation>Modelle und Archive</translation>
    </message>
    <message>
      <source>All files</source>
      <translation>Alle Dateien</translation>
    </message>
    <message>
      <source>Lesson files</source>
      <translation>Lektionsdateien</translation>
    </message>
    <message>
      <source>%1 could not be written.</source>
      <translation>%1 ließ sich nicht schreiben.</translation>
    </message>
    <message>
      <source>Another program has changed the file. Saving will replace its changes with yours.</source>
      <translation>Ein anderes Programm hat die Datei geändert. Speichern ersetzt dessen Änderungen durch Ihre.</translation>
    </message>
    <message>
      <source>Saved, without the typing in the Text tab that has an error.</source>
      <translation>Gespeichert, ohne die fehlerhafte Eingabe im Reiter Text.</translation>
    </message>
    <message>
      <source>Saved %1.</source>
      <translation>%1 gespeichert.</translation>
    </message>
    <message>
      <source>The work could not be recovered.</source>
      <translation>Die Arbeit ließ sich nicht wiederherstellen.</translation>
    </message>
    <message>
      <source>Switchplane ended with unsaved work from %1.</source>
      <translation>Switchplane wurde mit ungespeicherter Arbeit vom %1 beendet.</translation>
    </message>
    <message>
      <source>Recover it</source>
      <translation>Wiederherstellen</translation>
    </message>
    <message>
      <source>Discard it</source>
      <translation>Verwerfen</translation>
    </message>
    <message>
      <source>Copy a few equations first, such as %1, and paste them here to make a model.</source>
      <translation>Kopieren Sie zuerst einige Gleichungen, etwa %1, und fügen Sie sie hier ein, um ein Modell zu erstellen.</translation>
    </message>
    <message>
      <source>Close</source>
      <translation>Schließen</translation>
    </message>
    <message>
      <source>These equations make no model.</source>
      <translation>Diese Gleichungen ergeben kein Modell.</translation>
    </message>
    <message>
      <source>The pasted equations make a new model, in place of this one.</source>
      <translation>Die eingefügten Gleichungen ergeben ein neues Modell, das dieses ersetzt.</translation>
    </message>
    <message>
      <source>Make it</source>
      <translation>Erstellen</translation>
    </message>
    <message>
      <source>Manual</source>
      <translation>Handbuch</translation>
    </message>
    <message>
      <source>Back</source>
      <translation>Zurück</translation>
    </message>
    <message>
      <source>Contents</source>
      <translation>Inhalt</translation>
    </message>
    <message>
      <source>Plane and graph</source>
      <translation>Ebene und Graph</translation>
    </message>
    <message>
      <source>Edit the selected mode or transition</source>
      <translation>Gewählten Modus oder Übergang bearbeiten</translation>
    </message>
    <message>
      <source>Add a mode and edit it</source>
      <translation>Modus hinzufügen und bearbeiten</translation>
    </message>
    <message>
      <source>Draw a transition from the selected mode</source>
      <translation>Übergang vom gewählten Modus zeichnen</translation>
    </message>
    <message>
      <source>Start in the selected mode</source>
      <translation>Im gewählten Modus starten</translation>
    </message>
    <message>
      <source>Try the transition earlier</source>
      <translation>Übergang früher versuchen</translation>
    </message>
    <message>
      <source>Try the transition later</source>
      <translation>Übergang später versuchen</translation>
    </message>
    <message>
      <source>Move it up</source>
      <translation>Nach oben</translation>
    </message>
    <message>
      <source>Move it down</source>
      <translation>Nach unten</translation>
    </message>
    <message>
      <source>Edit the equations as text</source>
      <translation>Gleichungen als Text bearbeiten</translation>
    </message>
    <message>
      <source>Tool</source>
      <translation>Werkzeug</translation>
    </message>
    <message>
      <source>The selected mode</source>
      <translation>Der gewählte Modus</translation>
    </message>
    <message>
      <source>Graph</source>
      <translation>Graph</translation>
    </message>
    <message>
      <source>Select a mode, or switch to it during play</source>
      <translation>Modus wählen, oder beim Abspielen dorthin umschalten</translation>
    </message>
    <message>
      <source>Play or pause</source>
      <translation>Abspielen oder anhalten</translation>
    </message>
    <message>
      <source>Stop all work in progress</source>
      <translation>Alle laufenden Berechnungen stoppen</translation>
    </message>
    <message>
      <source>Type a start</source>
      <translation>Start eintippen</translation>
    </message>
    <message>
      <source>Seed a grid</source>
      <translation>Läufe auf einem Gitter</translation>
    </message>
    <message>
      <source>Seed a circle</source>
      <translation>Läufe auf einem Kreis</translation>
    </message>
    <message>
      <source>Seed the selected set</source>
      <translation>Läufe in der gewählten Menge</translation>
    </message>
    <message>
      <source>Run the other way in time</source>
      <translation>In die andere Zeitrichtung laufen</translation>
    </message>
    <message>
      <source>Clear all runs</source>
      <translation>Alle Läufe löschen</translation>
    </message>
    <message>
      <source>Slide as Filippov would</source>
      <translation>Nach Filippov gleiten</translation>
    </message>
    <message>
      <source>Settings for runs…</source>
      <translation>Einstellungen für Läufe …</translation>
    </message>
    <message>
      <source>Show the next refutation</source>
      <translation>Nächste Widerlegung zeigen</translation>
    </message>
    <message>
      <source>Analyse stability</source>
      <translation>Stabilität analysieren</translation>
    </message>
    <message>
      <source>&amp;New</source>
      <translation>&amp;Neu</translation>
    </message>
    <message>
      <source>New from &amp;pasted equations</source>
      <translation>Neu aus &amp;eingefügten Gleichungen</translation>
    </message>
    <message>
      <source>&amp;Open…</source>
      <translation>Ö&amp;ffnen …</translation>
    </message>
    <message>
      <source>Open &amp;recent</source>
      <translation>&amp;Zuletzt geöffnet</translation>
    </message>
    <message>
      <source>&amp;Gallery</source>
      <translation>&amp;Galerie</translation>
    </message>
    <message>
      <source>&amp;Save</source>
      <translation>&amp;Speichern</translation>
    </message>
    <message>
      <source>Save &amp;as…</source>
      <translation>Speichern &amp;unter …</translation>
    </message>
    <message>
      <source>Export a &amp;figure…</source>
      <translation>&amp;Abbildung exportieren …</translation>
    </message>
    <message>
      <source>&amp;Export</source>
      <translation>&amp;Exportieren</translation>
    </message>
    <message>
      <source>&amp;Quit</source>
      <translation>&amp;Beenden</translation>
    </message>
    <message>
      <source>&amp;Undo</source>
      <translation>&amp;Rückgängig</translation>
    </message>
    <message>
      <source>&amp;Redo</source>
      <translation>&amp;Wiederholen</translation>
    </message>
    <message>
      <source>&amp;Undo: %1</source>
      <translation>&amp;Rückgängig: %1</translation>
    </message>
    <message>
      <source>&amp;Redo: %1</source>
      <translation>&amp;Wiederholen: %1</translation>
    </message>
    <message>
      <source>&amp;Delete the selection</source>
      <translation>Auswahl &amp;löschen</translation>
    </message>
    <message>
      <source>Cancel, or select nothing</source>
      <translation>Abbrechen, oder nichts auswählen</translation>
    </message>
    <message>
      <source>Copied.</source>
      <translation>Kopiert.</translation>
    </message>
    <message>
      <source>Copy the plane</source>
      <translation>Ebene kopieren</translation>
    </message>
    <message>
      <source>Copy the time plot</source>
      <translation>Zeitdiagramm kopieren</translation>
    </message>
    <message>
      <source>Copy the graph</source>
      <translation>Graphen kopieren</translation>
    </message>
    <message>
      <source>Copy the model as LaTeX</source>
      <translation>Modell als LaTeX kopieren</translation>
    </message>
    <message>
      <source>Zoom in</source>
      <translation>Vergrößern</translation>
    </message>
    <message>
      <source>Zoom out</source>
      <translation>Verkleinern</translation>
    </message>
    <message>
      <source>Zoom to fit the runs or the graph</source>
      <translation>Auf die Läufe oder den Graphen zoomen</translation>
    </message>
    <message>
      <source>Type the ranges…</source>
      <translation>Achsenbereiche eintippen …</translation>
    </message>
    <message>
      <source>Equal axes</source>
      <translation>Gleiche Achsen</translation>
    </message>
    <message>
      <source>Arrows</source>
      <translation>Pfeile</translation>
    </message>
    <message>
      <source>Streamlines</source>
      <translation>Stromlinien</translation>
    </message>
    <message>
      <source>The selected mode alone</source>
      <translation>Nur der gewählte Modus</translation>
    </message>
    <message>
      <source>Nullclines</source>
      <translation>Nullklinen</translation>
    </message>
    <message>
      <source>Separatrices</source>
      <translation>Separatrizen</translation>
    </message>
    <message>
      <source>Level sets of V</source>
      <translation>Niveaulinien von V</translation>
    </message>
    <message>
      <source>Sets of the claims</source>
      <translation>Mengen der Aussagen</translation>
    </message>
    <message>
      <source>Fan of random signals</source>
      <translation>Fächer zufälliger Signale</translation>
    </message>
    <message>
      <source>Tab</source>
      <translation>Reiter</translation>
    </message>
    <message>
      <source>Put the keyboard in the plane</source>
      <translation>Tastatur in die Ebene setzen</translation>
    </message>
    <message>
      <source>Put the keyboard in the graph</source>
      <translation>Tastatur in den Graphen setzen</translation>
    </message>
    <message>
      <source>Theme</source>
      <translation>Farbschema</translation>
    </message>
    <message>
      <source>As the system</source>
      <translation>Wie das System</translation>
    </message>
    <message>
      <source>Light</source>
      <translation>Hell</translation>
    </message>
    <message>
      <source>Dark</source>
      <translation>Dunkel</translation>
    </message>
    <message>
      <source>Language</source>
      <translation>Sprache</translation>
    </message>
    <message>
      <source>Open a lesson file…</source>
      <translation>Lektionsdatei öffnen …</translation>
    </message>
    <message>
      <source>&amp;Manual</source>
      <translation>&amp;Handbuch</translation>
    </message>
    <message>
      <source>&amp;Tutorial</source>
      <translation>&amp;Einführung</translation>
    </message>
    <message>
      <source>&amp;About Switchplane</source>
      <translation>Ü&amp;ber Switchplane</translation>
    </message>
    <message>
      <source>Verdicts</source>
      <translation>Urteile</translation>
    </message>
    <message>
      <source>Model</source>
      <translation>Modell</translation>
    </message>
    <message>
      <source>Plane</source>
      <translation>Ebene</translation>
    </message>
    <message>
      <source>Both</source>
      <translation>Beide</translation>
    </message>
    <message>
      <source>The plane or the graph</source>
      <translation>Die Ebene oder der Graph</translation>
    </message>
    <message>
      <source>Write these transitions into the model, so that they can be edited</source>
      <translation>Diese Übergänge ins Modell schreiben, damit sie sich bearbeiten lassen</translation>
    </message>
    <message>
      <source>Tools</source>
      <translation>Werkzeuge</translation>
    </message>
    <message>
      <source>Runs left: %1</source>
      <translation>Offene Läufe: %1</translation>
    </message>
    <message>
      <source>Checks left: %1</source>
      <translation>Offene Prüfungen: %1</translation>
    </message>
    <message>
      <source>the kinks and jumps of its terms split this into more than %1 cases</source>
      <translation>die Knicke und Sprünge der Terme teilen dies in mehr als %1 Fälle</translation>
    </message>
    <message>
      <source>this is too large once it is written out</source>
      <translation>ausgeschrieben ist dies zu groß</translation>
    </message>
    <message>
      <source>loops and ODEs cannot be used here</source>
      <translation>Schleifen und Differentialgleichungen sind hier nicht erlaubt</translation>
    </message>
    <message>
      <source>there are more than %1 ways through this program</source>
      <translation>es gibt mehr als %1 Wege durch dieses Programm</translation>
    </message>
    <message>
      <source>a constant may have at most %1 digits</source>
      <translation>eine Konstante darf höchstens %1 Ziffern haben</translation>
    </message>
    <message>
      <source>division by zero</source>
      <translation>Division durch null</translation>
    </message>
    <message>
      <source>an exponent may be at most %1</source>
      <translation>ein Exponent darf höchstens %1 sein</translation>
    </message>
    <message>
      <source>The known facts about functions such as sin and exp do not prove it, and no counterexample was confirmed for the real functions.</source>
      <translation>Die bekannten Tatsachen über Funktionen wie sin und exp beweisen es nicht, und für die echten Funktionen wurde kein Gegenbeispiel bestätigt.</translation>
    </message>
    <message>
      <source>It depends on a state where a term has no value or no derivative, as where a denominator is zero.</source>
      <translation>Es hängt von einem Zustand ab, an dem ein Term keinen Wert oder keine Ableitung hat, etwa wo ein Nenner null ist.</translation>
    </message>
    <message>
      <source>The solver ran out of time.</source>
      <translation>Dem Löser ging die Zeit aus.</translation>
    </message>
    <message>
      <source>Z3 finds no counterexample, but a second solver says that there is one.</source>
      <translation>Z3 findet kein Gegenbeispiel, doch laut einem zweiten Löser gibt es eines.</translation>
    </message>
    <message>
      <source>the equations of %1 are not one for each variable; change them in their field instead</source>
      <translation>%1 hat nicht für jede Variable eine eigene Gleichung; ändern Sie die Gleichungen in ihrem Feld</translation>
    </message>
    <message>
      <source>this formula would lose its '%1'; change it in its field instead</source>
      <translation>diese Formel verlöre ihr „%1“; ändern Sie sie in ihrem Feld</translation>
    </message>
    <message>
      <source>this is not a text file in UTF-8, UTF-16 or Windows-1252</source>
      <translation>dies ist keine Textdatei in UTF-8, UTF-16 oder Windows-1252</translation>
    </message>
    <message>
      <source>a file may be at most %1 MB in size</source>
      <translation>eine Datei darf höchstens %1 MB groß sein</translation>
    </message>
    <message>
      <source>cannot read the file: %1</source>
      <translation>die Datei lässt sich nicht lesen: %1</translation>
    </message>
    <message>
      <source>this would replace the input %1; choose another file</source>
      <translation>das würde die Eingabedatei %1 ersetzen; wählen Sie eine andere Datei</translation>
    </message>
    <message>
      <source>this quotation is never closed</source>
      <translation>dieses Anführungszeichen wird nie geschlossen</translation>
    </message>
    <message>
      <source>this comment is never closed</source>
      <translation>dieser Kommentar wird nie geschlossen</translation>
    </message>
    <message>
      <source>an import from outside kyx.math</source>
      <translation>ein Import von außerhalb von kyx.math</translation>
    </message>
    <message>
      <source>write the definition as %1 %2 %3 …;</source>
      <translation>schreiben Sie die Definition als %1 %2 %3 …;</translation>
    </message>
    <message>
      <source>%1 is defined twice</source>
      <translation>%1 ist zweimal definiert</translation>
    </message>
    <message>
      <source>an implicit definition</source>
      <translation>eine implizite Definition</translation>
    </message>
    <message>
      <source>a definition starts with Real, Bool or HP and a name</source>
      <translation>eine Definition beginnt mit Real, Bool oder HP und einem Namen</translation>
    </message>
    <message>
      <source>%1 has a definition, so it cannot be used as a variable</source>
      <translation>%1 hat eine Definition und kann daher keine Variable sein</translation>
    </message>
    <message>
      <source>the undefined function %1</source>
      <translation>die undefinierte Funktion %1</translation>
    </message>
    <message>
      <source>the blank of an exercise</source>
      <translation>die Lücke einer Übung</translation>
    </message>
    <message>
      <source>%1 could be the number or a variable; write 'import kyx.math.%1;' or declare it</source>
      <translation>%1 könnte die Zahl oder eine Variable sein; schreiben Sie 'import kyx.math.%1;' oder deklarieren Sie es</translation>
    </message>
    <message>
      <source>%1 takes %2 arguments</source>
      <translation>%1 nimmt %2 Argumente</translation>
    </message>
    <message>
      <source>this bracket is never closed</source>
      <translation>diese Klammer wird nie geschlossen</translation>
    </message>
    <message>
      <source>%1 is not part of a switched system</source>
      <translation>%1 gehört nicht zu einem geschalteten System</translation>
    </message>
    <message>
      <source>%1 is never closed by 'End.'</source>
      <translation>%1 wird nie durch 'End.' geschlossen</translation>
    </message>
    <message>
      <source>this entry has a problem already; start another with ArchiveEntry</source>
      <translation>dieser Eintrag hat schon ein Problem; beginnen Sie einen weiteren mit ArchiveEntry</translation>
    </message>
    <message>
      <source>this stands outside Definitions and ProgramVariables</source>
      <translation>dies steht außerhalb von Definitions und ProgramVariables</translation>
    </message>
    <message>
      <source>this is no KeYmaera X archive: it has no ArchiveEntry</source>
      <translation>dies ist kein KeYmaera-X-Archiv: Es hat keinen ArchiveEntry</translation>
    </message>
    <message>
      <source>the connective %1 around a modality</source>
      <translation>der Junktor %1 um eine Modalität</translation>
    </message>
    <message>
      <source>the quantifier %1 in this place</source>
      <translation>der Quantor %1 an dieser Stelle</translation>
    </message>
    <message>
      <source>%1 &gt; 0 is missing</source>
      <translation>fehlt %1 &gt; 0</translation>
    </message>
    <message>
      <source>%1 is used elsewhere too</source>
      <translation>wird %1 auch anderswo verwendet</translation>
    </message>
    <message>
      <source>the quantifier \exists is read only in the ε–δ forms for the origin, and here %1</source>
      <translation>der Quantor \exists wird nur in den ε–δ-Formen für den Ursprung gelesen, und hier %1</translation>
    </message>
    <message>
      <source>%1 is no bound on time</source>
      <translation>ist %1 keine Zeitschranke</translation>
    </message>
    <message>
      <source>%1 is no ball with its centre at the origin</source>
      <translation>ist %1 keine Kugel um den Ursprung</translation>
    </message>
    <message>
      <source>the starts are no ball around the origin in the variables of the conclusion</source>
      <translation>bilden die Starts keine Kugel um den Ursprung in den Variablen der Folgerung</translation>
    </message>
    <message>
      <source>the quantifiers are other ones, or in another order</source>
      <translation>stehen andere Quantoren oder eine andere Reihenfolge</translation>
    </message>
    <message>
      <source>%1 is a further demand</source>
      <translation>ist %1 eine weitere Forderung</translation>
    </message>
    <message>
      <source>an operator is missing after this number; KeYmaera X reads neither 2x nor 1e-3</source>
      <translation>nach dieser Zahl fehlt ein Operator; KeYmaera X liest weder 2x noch 1e-3</translation>
    </message>
    <message>
      <source>KeYmaera X lets this minus reach over the factors that follow; put it in brackets</source>
      <translation>KeYmaera X bezieht dieses Minus auch auf die folgenden Faktoren; setzen Sie es in Klammern</translation>
    </message>
    <message>
      <source>a further modality</source>
      <translation>eine weitere Modalität</translation>
    </message>
    <message>
      <source>a diamond modality</source>
      <translation>eine Diamant-Modalität</translation>
    </message>
    <message>
      <source>this entry has no problem of the form [program] formula</source>
      <translation>dieser Eintrag hat kein Problem der Form [Programm] Formel</translation>
    </message>
    <message>
      <source>the value %1 of the flag, which is no mode,</source>
      <translation>der Wert %1 des Merkers, der kein Modus ist,</translation>
    </message>
    <message>
      <source>arithmetic on a flag that does not count from 1</source>
      <translation>Rechnen mit einem Merker, der nicht ab 1 zählt,</translation>
    </message>
    <message>
      <source>a model calls time t, and here t is something else; rename it</source>
      <translation>ein Modell nennt die Zeit t, und hier ist t etwas anderes; benennen Sie es um</translation>
    </message>
    <message>
      <source>this entry is named as a claim about the first, but has another system or other assumptions; open one entry at a time</source>
      <translation>dieser Eintrag ist als Aussage über den ersten benannt, hat aber ein anderes System oder andere Annahmen; öffnen Sie die Einträge einzeln</translation>
    </message>
    <message>
      <source>there is no entry %1: the archive has %2</source>
      <translation>es gibt keinen Eintrag %1: Das Archiv hat %2</translation>
    </message>
    <message>
      <source>a branch without an ODE</source>
      <translation>ein Zweig ohne Differentialgleichung</translation>
    </message>
    <message>
      <source>a step after the ODEs</source>
      <translation>ein Schritt nach den Differentialgleichungen</translation>
    </message>
    <message>
      <source>a loop inside the controller</source>
      <translation>eine Schleife im Regler</translation>
    </message>
    <message>
      <source>a loop inside the loop</source>
      <translation>eine Schleife in der Schleife</translation>
    </message>
    <message>
      <source>a choice of ODEs outside a loop</source>
      <translation>eine Auswahl von Differentialgleichungen außerhalb einer Schleife</translation>
    </message>
    <message>
      <source>there are two equations for %1'</source>
      <translation>es gibt zwei Gleichungen für %1'</translation>
    </message>
    <message>
      <source>the variable %1, which is neither in the norm nor the one clock,</source>
      <translation>die Variable %1, die weder in der Norm vorkommt noch die eine Uhr ist,</translation>
    </message>
    <message>
      <source>the assignment to %1, which is neither the clock nor the flag,</source>
      <translation>die Zuweisung an %1, das weder die Uhr noch der Merker ist,</translation>
    </message>
    <message>
      <source>%1 stands for time here, so it must start at 0 and keep the rate 1</source>
      <translation>%1 steht hier für die Zeit und muss daher bei 0 beginnen und die Rate 1 behalten</translation>
    </message>
    <message>
      <source>this step before the loop</source>
      <translation>dieser Schritt vor der Schleife</translation>
    </message>
    <message>
      <source>an invariant under these conditions</source>
      <translation>eine Invariante unter diesen Bedingungen</translation>
    </message>
    <message>
      <source>the flag %1 may start with a value that is no mode; assume or assign a mode first</source>
      <translation>der Merker %1 kann mit einem Wert beginnen, der kein Modus ist; nehmen Sie zuerst einen Modus an oder weisen Sie einen zu</translation>
    </message>
    <message>
      <source>the clock %1 may start below 0; assume %1 &gt;= 0 or reset it first</source>
      <translation>die Uhr %1 kann unter 0 beginnen; nehmen Sie %1 &gt;= 0 an oder setzen Sie sie zuerst zurück</translation>
    </message>
    <message>
      <source>the entry assumes something false, so it claims nothing</source>
      <translation>der Eintrag nimmt etwas Falsches an und behauptet daher nichts</translation>
    </message>
    <message>
      <source>the precondition %1 cannot be kept: only a safety claim can restrict where runs start</source>
      <translation>die Vorbedingung %1 lässt sich nicht erhalten: nur eine Sicherheitsaussage kann einschränken, wo Läufe beginnen</translation>
    </message>
    <message>
      <source>%1 names the region, which holds at the start and in every domain and is used nowhere else; give this predicate another name</source>
      <translation>%1 benennt den Bereich, der am Anfang und in jedem Gebiet gilt und sonst nirgends vorkommt; geben Sie diesem Prädikat einen anderen Namen</translation>
    </message>
    <message>
      <source>KeYmaera X has no sign function and no conditional terms, so %1 cannot be written for it outside an ODE or a formula</source>
      <translation>KeYmaera X hat weder Vorzeichenfunktion noch bedingte Terme, daher lässt sich %1 dafür nur in einer DGL oder Formel schreiben</translation>
    </message>
    <message>
      <source>a hybrid program cannot force the transition from %1 to %2 by 'when', so this model cannot be written for KeYmaera X; end the domain there, and use a guard</source>
      <translation>ein hybrides Programm kann den Übergang von %1 nach %2 nicht durch „when“ erzwingen, daher lässt sich dieses Modell nicht für KeYmaera X schreiben; lassen Sie das Gebiet dort enden, und verwenden Sie eine Bedingung</translation>
    </message>
    <message>
      <source>KeYmaera X has no logarithm, so this model cannot be written for it</source>
      <translation>KeYmaera X hat keinen Logarithmus, daher lässt sich dieses Modell nicht dafür schreiben</translation>
    </message>
    <message>
      <source>KeYmaera X has no floor, which ceil, round, mod, square and sawtooth need too, so this model cannot be written for it</source>
      <translation>KeYmaera X hat kein floor, das auch ceil, round, mod, square und sawtooth brauchen, daher lässt sich dieses Modell dafür nicht schreiben</translation>
    </message>
    <message>
      <source>KeYmaera X has no atan, asin or acos, so this model cannot be written for it</source>
      <translation>KeYmaera X hat weder atan noch asin oder acos, daher lässt sich dieses Modell dafür nicht schreiben</translation>
    </message>
    <message>
      <source>a model file starts with format = %1</source>
      <translation>eine Modelldatei beginnt mit format = %1</translation>
    </message>
    <message>
      <source>this file has format %1, and this version of Switchplane reads format %2</source>
      <translation>diese Datei hat Format %1, und diese Version von Switchplane liest Format %2</translation>
    </message>
    <message>
      <source>an input is written %1 = { assume = "abs(%1) &lt;= 1", value = "sin(time)" }; a known signal is a definition</source>
      <translation>ein Eingang wird als %1 = { assume = "abs(%1) &lt;= 1", value = "sin(time)" } geschrieben; ein bekanntes Signal ist eine Definition</translation>
    </message>
    <message>
      <source>the model needs a [switching] table with its kind, such as kind = "state"</source>
      <translation>das Modell braucht eine Tabelle [switching] mit seiner Art, etwa kind = "state"</translation>
    </message>
    <message>
      <source>a position is two numbers of up to a million, such as [120, 40]</source>
      <translation>eine Position besteht aus zwei Zahlen bis zu einer Million, etwa [120, 40]</translation>
    </message>
    <message>
      <source>a colour is written like "#0072b2"</source>
      <translation>eine Farbe schreibt man wie "#0072b2"</translation>
    </message>
    <message>
      <source>a range is two rising numbers, such as [-4, 4]</source>
      <translation>ein Bereich besteht aus zwei steigenden Zahlen, etwa [-4, 4]</translation>
    </message>
    <message>
      <source>two columns are named %1</source>
      <translation>zwei Spalten heißen %1</translation>
    </message>
    <message>
      <source>'%1' is no finite number</source>
      <translation>'%1' ist keine endliche Zahl</translation>
    </message>
    <message>
      <source>a number is missing here</source>
      <translation>hier fehlt eine Zahl</translation>
    </message>
    <message>
      <source>'%1' has a separator for thousands; save the numbers without one</source>
      <translation>'%1' hat ein Tausendertrennzeichen; speichern Sie die Zahlen ohne</translation>
    </message>
    <message>
      <source>'%1' may have a separator for thousands; write %2, or %3 if it is a decimal</source>
      <translation>'%1' enthält vielleicht ein Tausendertrennzeichen; schreiben Sie %2, oder %3, falls es eine Dezimalzahl ist</translation>
    </message>
    <message>
      <source>'%1' is in brackets, as accounts write a negative number; use a minus sign</source>
      <translation>'%1' steht in Klammern, wie die Buchhaltung negative Zahlen schreibt; verwenden Sie ein Minuszeichen</translation>
    </message>
    <message>
      <source>'%1' looks like a date, not a number</source>
      <translation>'%1' sieht aus wie ein Datum, nicht wie eine Zahl</translation>
    </message>
    <message>
      <source>the row '%1' looks like a summary, not a start; remove it, or give it another label</source>
      <translation>die Zeile '%1' sieht nach einer Zusammenfassung aus, nicht nach einem Start; entfernen Sie sie oder benennen Sie sie anders</translation>
    </message>
    <message>
      <source>this row has more cells than the header; with decimal commas, separate the cells by semicolons</source>
      <translation>diese Zeile hat mehr Zellen als die Kopfzeile; trennen Sie bei Dezimalkommas die Zellen mit Semikolons</translation>
    </message>
    <message>
      <source>there are no starts below the header</source>
      <translation>unter der Kopfzeile stehen keine Starts</translation>
    </message>
    <message>
      <source>no row names the variables %1; put them in a header above the starts</source>
      <translation>keine Zeile nennt die Variablen %1; setzen Sie sie als Kopfzeile über die Starts</translation>
    </message>
    <message>
      <source>nesting may be at most %1 deep</source>
      <translation>die Verschachtelung darf höchstens %1 tief sein</translation>
    </message>
    <message>
      <source>Decimals take a point, as in 0.5.</source>
      <translation>Dezimalzahlen haben einen Punkt, wie in 0.5.</translation>
    </message>
    <message>
      <source>This is a no-break space; type a plain one.</source>
      <translation>Dies ist ein geschütztes Leerzeichen; tippen Sie ein gewöhnliches.</translation>
    </message>
    <message>
      <source>Remove the Markdown fence around the file.</source>
      <translation>Entfernen Sie die Markdown-Einfassung um die Datei.</translation>
    </message>
    <message>
      <source>Use straight quotes: "…".</source>
      <translation>Verwenden Sie gerade Anführungszeichen: "…".</translation>
    </message>
    <message>
      <source>Put text, terms and formulas in double quotes.</source>
      <translation>Setzen Sie Text, Terme und Formeln in doppelte Anführungszeichen.</translation>
    </message>
    <message>
      <source>expected a finite number or a text in quotes</source>
      <translation>erwartet wird eine endliche Zahl oder ein Text in Anführungszeichen</translation>
    </message>
    <message>
      <source>this is not valid TOML (%1).</source>
      <translation>dies ist kein gültiges TOML (%1).</translation>
    </message>
    <message>
      <source>unknown key '%1'; did you mean '%2'?</source>
      <translation>unbekannter Schlüssel '%1'; meinten Sie '%2'?</translation>
    </message>
    <message>
      <source>unknown key '%1'; the keys here are %2</source>
      <translation>unbekannter Schlüssel '%1'; hier gibt es %2</translation>
    </message>
    <message>
      <source>'%1' takes a list in square brackets</source>
      <translation>'%1' nimmt eine Liste in eckigen Klammern</translation>
    </message>
    <message>
      <source>'%1' takes a whole number</source>
      <translation>'%1' nimmt eine ganze Zahl</translation>
    </message>
    <message>
      <source>'%1' is one of %2, not '%3'</source>
      <translation>'%1' ist eines von %2, nicht '%3'</translation>
    </message>
    <message>
      <source>'%1' is a table, written [%1]</source>
      <translation>'%1' ist eine Tabelle, geschrieben [%1]</translation>
    </message>
    <message>
      <source>each '%1' is a table of its own, written [[%1]]</source>
      <translation>jedes '%1' ist eine eigene Tabelle, geschrieben [[%1]]</translation>
    </message>
    <message>
      <source>a term is too large to expand</source>
      <translation>ein Term ist zu groß zum Ausmultiplizieren</translation>
    </message>
    <message>
      <source>there is not enough memory for this</source>
      <translation>dafür reicht der Speicher nicht</translation>
    </message>
    <message>
      <source>Switchplane failed at this (%1)</source>
      <translation>Switchplane ist daran gescheitert (%1)</translation>
    </message>
    <message>
      <source>The model cannot be checked: %1.</source>
      <translation>Das Modell lässt sich nicht prüfen: %1.</translation>
    </message>
    <message>
      <source>The solver stopped unexpectedly, perhaps at its memory limit.</source>
      <translation>Der Löser wurde unerwartet beendet, vielleicht an seiner Speichergrenze.</translation>
    </message>
    <message>
      <source>a limit on memory or processes leaves no room for the solver</source>
      <translation>eine Grenze für Speicher oder Prozesse lässt dem Löser keinen Platz</translation>
    </message>
    <message>
      <source>The solver cannot start with memory capped at %1 MB.</source>
      <translation>Der Löser kann mit einer Speichergrenze von %1 MB nicht starten.</translation>
    </message>
    <message>
      <source>The solver's program %1 ended as soon as it was started.</source>
      <translation>Das Programm des Lösers, %1, endete gleich nach dem Start.</translation>
    </message>
    <message>
      <source>The solver's answer could not be read: %1.</source>
      <translation>Die Antwort des Lösers war nicht lesbar: %1.</translation>
    </message>
    <message>
      <source>The solver's program %1 could not be started: %2.</source>
      <translation>Das Programm des Lösers, %1, ließ sich nicht starten: %2.</translation>
    </message>
    <message>
      <source>the name '%1' is already taken; a helper line needs a new one</source>
      <translation>der Name „%1“ ist schon vergeben; eine Hilfszeile braucht einen neuen</translation>
    </message>
    <message>
      <source>an equation such as x' = …</source>
      <translation>eine Gleichung wie x' = …</translation>
    </message>
    <message>
      <source>the left side is %1, but the right side is %2</source>
      <translation>die linke Seite ist %1, die rechte aber %2</translation>
    </message>
    <message>
      <source>%1 is a variable, so its equation gives its rate: %1' = …</source>
      <translation>%1 ist eine Variable, ihre Gleichung gibt also ihre Rate an: %1' = …</translation>
    </message>
    <message>
      <source>this equation holds no derivative to solve for</source>
      <translation>diese Gleichung enthält keine Ableitung, nach der sich auflösen ließe</translation>
    </message>
    <message>
      <source>this equation is not linear in %1; write it as %1 = …</source>
      <translation>diese Gleichung ist nicht linear in %1; schreiben Sie sie als %1 = …</translation>
    </message>
    <message>
      <source>%1 cancels out of this equation</source>
      <translation>%1 hebt sich in dieser Gleichung weg</translation>
    </message>
    <message>
      <source>this equation holds both %1 and %2, and no other gives one of them; solve for each</source>
      <translation>diese Gleichung enthält %1 und %2, und keine andere liefert eines davon; lösen Sie nach beiden auf</translation>
    </message>
    <message>
      <source>there are two equations for %1</source>
      <translation>für %1 gibt es zwei Gleichungen</translation>
    </message>
    <message>
      <source>the equation for %1' is missing; write %1' = 0 if it stands still</source>
      <translation>die Gleichung für %1' fehlt; schreiben Sie %1' = 0, wenn es stillsteht</translation>
    </message>
    <message>
      <source>'else' and the value where the condition fails</source>
      <translation>„else“ und der Wert, wo die Bedingung nicht gilt</translation>
    </message>
    <message>
      <source>decimals take a point: write %1.%2, not %1,%2</source>
      <translation>Dezimalzahlen haben einen Punkt: Schreiben Sie %1.%2, nicht %1,%2</translation>
    </message>
    <message>
      <source>write &gt;= for 'at least' or -&gt; for 'implies', not =&gt;</source>
      <translation>schreiben Sie &gt;= für 'mindestens' oder -&gt; für 'impliziert', nicht =&gt;</translation>
    </message>
    <message>
      <source>write &lt;=, not =&lt;</source>
      <translation>schreiben Sie &lt;=, nicht =&lt;</translation>
    </message>
    <message>
      <source>use round brackets to group terms, and * to multiply</source>
      <translation>gruppieren Sie Terme mit runden Klammern, und multiplizieren Sie mit *</translation>
    </message>
    <message>
      <source>only a variable has a derivative, and only a matrix can be transposed</source>
      <translation>nur eine Variable hat eine Ableitung, und nur eine Matrix lässt sich transponieren</translation>
    </message>
    <message>
      <source>a control character cannot be used here</source>
      <translation>ein Steuerzeichen ist hier nicht erlaubt</translation>
    </message>
    <message>
      <source>the character '%1' cannot be used here</source>
      <translation>das Zeichen '%1' ist hier nicht erlaubt</translation>
    </message>
    <message>
      <source>'%1' is no function; to multiply, write %1*(…)</source>
      <translation>'%1' ist keine Funktion; zum Multiplizieren schreiben Sie %1*(…)</translation>
    </message>
    <message>
      <source>an operator is missing; did you mean %1*%2?</source>
      <translation>ein Operator fehlt; meinten Sie %1*%2?</translation>
    </message>
    <message>
      <source>unknown function '%1'; did you mean %2?</source>
      <translation>unbekannte Funktion '%1'; meinten Sie %2?</translation>
    </message>
    <message>
      <source>unknown function '%1'; there are %2</source>
      <translation>unbekannte Funktion '%1'; es gibt %2</translation>
    </message>
    <message>
      <source>unknown name '%1'; did you mean %2?</source>
      <translation>unbekannter Name '%1'; meinten Sie %2?</translation>
    </message>
    <message>
      <source>unknown name '%1'</source>
      <translation>unbekannter Name '%1'</translation>
    </message>
    <message>
      <source>expected %1, but the text ends</source>
      <translation>erwartet wird %1, aber der Text endet</translation>
    </message>
    <message>
      <source>expected %1, but found '%2'</source>
      <translation>erwartet wird %1, aber da steht '%2'</translation>
    </message>
    <message>
      <source>an index from %1 to %2 is needed here; to multiply, write *</source>
      <translation>hier wird ein Index von %1 bis %2 gebraucht; zum Multiplizieren schreiben Sie *</translation>
    </message>
    <message>
      <source>this is written %1, but the number of arguments here is %2</source>
      <translation>dies wird %1 geschrieben, doch die Zahl der Argumente ist hier %2</translation>
    </message>
    <message>
      <source>'%1' is no variable; the variables are %2</source>
      <translation>'%1' ist keine Variable; die Variablen sind %2</translation>
    </message>
    <message>
      <source>NumPy's square(x) is written x^2; the square wave is square(t), with no prefix</source>
      <translation>NumPys square(x) wird x^2 geschrieben; die Rechteckwelle ist square(t), ohne Präfix</translation>
    </message>
    <message>
      <source>%1 needs %2 among the variables; add it, or name the rate, as in x' = v, v' = -x</source>
      <translation>%1 braucht %2 unter den Variablen; fügen Sie es hinzu, oder benennen Sie die Rate, wie in x' = v, v' = -x</translation>
    </message>
    <message>
      <source>%1 is no variable, so it can stand only in an ODE, not in a helper line or elsewhere</source>
      <translation>%1 ist keine Variable und kann daher nur in einer DGL stehen, nicht in einer Hilfszeile oder anderswo</translation>
    </message>
    <message>
      <source>this needs its arguments in brackets, as in %1</source>
      <translation>die Argumente gehören hier in Klammern, wie in %1</translation>
    </message>
    <message>
      <source>%1 is defined in terms of itself (%2 → %1); a quantity that changes is a variable with an equation such as %1' = …</source>
      <translation>%1 ist durch sich selbst definiert (%2 → %1); eine veränderliche Größe ist eine Variable mit einer Gleichung wie %1' = …</translation>
    </message>
    <message>
      <source>in %1: %2</source>
      <translation>in %1: %2</translation>
    </message>
    <message>
      <source>an operator or the end</source>
      <translation>ein Operator oder das Ende</translation>
    </message>
    <message>
      <source>a term is needed here, not a comparison; move everything to one side</source>
      <translation>hier muss ein Term stehen, kein Vergleich; bringen Sie alles auf eine Seite</translation>
    </message>
    <message>
      <source>a comparison</source>
      <translation>ein Vergleich</translation>
    </message>
    <message>
      <source>separate equations with commas, semicolons or lines</source>
      <translation>trennen Sie Gleichungen mit Kommas, Semikolons oder Zeilen</translation>
    </message>
    <message>
      <source>the nondeterministic assignment %1 := * is not supported</source>
      <translation>die nichtdeterministische Zuweisung %1 := * wird nicht unterstützt</translation>
    </message>
    <message>
      <source>an assignment is written %1 := …</source>
      <translation>eine Zuweisung schreibt man %1 := …</translation>
    </message>
    <message>
      <source>an assignment, a test, 'if' or '{'</source>
      <translation>eine Zuweisung, ein Test, 'if' oder '{'</translation>
    </message>
    <message>
      <source>separate resets with commas</source>
      <translation>trennen Sie Rücksetzungen durch Kommas</translation>
    </message>
    <message>
      <source>a reset is written as v := -v</source>
      <translation>eine Rücksetzung wird v := -v geschrieben</translation>
    </message>
    <message>
      <source>the two sides of this reset differ in size</source>
      <translation>die beiden Seiten dieser Rücksetzung sind verschieden groß</translation>
    </message>
    <message>
      <source>only a variable can be reset</source>
      <translation>nur eine Variable lässt sich zurücksetzen</translation>
    </message>
    <message>
      <source>%1 is reset twice</source>
      <translation>%1 wird zweimal zurückgesetzt</translation>
    </message>
    <message>
      <source>resets all use the value that %1 had before; separate them with commas</source>
      <translation>alle Rücksetzungen verwenden den Wert, den %1 vorher hatte; trennen Sie sie durch Kommas</translation>
    </message>
    <message>
      <source>a %1 matrix cannot divide; for each entry write ./</source>
      <translation>durch eine %1-Matrix lässt sich nicht teilen; für jeden Eintrag schreiben Sie ./</translation>
    </message>
    <message>
      <source>%1%2%3%4 is ambiguous; write (%1%2%3)*%4 or %1%2(%3*%4)</source>
      <translation>%1%2%3%4 ist mehrdeutig; schreiben Sie (%1%2%3)*%4 oder %1%2(%3*%4)</translation>
    </message>
    <message>
      <source>only a square matrix has powers, and only whole ones from 1 to %1; this is %2. For each entry write .^</source>
      <translation>nur eine quadratische Matrix hat Potenzen, und nur ganze von 1 bis %1; diese ist %2. Für jeden Eintrag schreiben Sie .^</translation>
    </message>
    <message>
      <source>only a matrix can be transposed</source>
      <translation>nur eine Matrix lässt sich transponieren</translation>
    </message>
    <message>
      <source>for an absolute value write abs(…)</source>
      <translation>für einen Betrag schreiben Sie abs(…)</translation>
    </message>
    <message>
      <source>a number, a name or '('</source>
      <translation>eine Zahl, ein Name oder '('</translation>
    </message>
    <message>
      <source>the sizes %1 and %2 do not fit; they must be the same here</source>
      <translation>die Größen %1 und %2 passen nicht; sie müssen hier gleich sein</translation>
    </message>
    <message>
      <source>a matrix may have at most %1 rows and columns</source>
      <translation>eine Matrix darf höchstens %1 Zeilen und Spalten haben</translation>
    </message>
    <message>
      <source>this has %1 rows, but what stands beside it has %2</source>
      <translation>dies hat %1 Zeilen, was daneben steht aber %2</translation>
    </message>
    <message>
      <source>this is too large once it is written out: the limit is %1 symbols, %2 deep</source>
      <translation>ausgeschrieben ist dies zu groß: die Grenze liegt bei %1 Symbolen und der Tiefe %2</translation>
    </message>
    <message>
      <source>a term is needed here, not a %1 matrix</source>
      <translation>hier wird ein Term gebraucht, keine %1-Matrix</translation>
    </message>
    <message>
      <source>a term is needed here, not a condition; in brackets it counts as 1 or 0</source>
      <translation>hier wird ein Term gebraucht, keine Bedingung; in Klammern zählt sie als 1 oder 0</translation>
    </message>
    <message>
      <source>a condition is needed here; compare the term with something, as in … &gt;= 0</source>
      <translation>hier muss eine Bedingung stehen; vergleichen Sie den Term mit etwas, wie in … &gt;= 0</translation>
    </message>
    <message>
      <source>a %1 matrix cannot multiply a %2 one: it has %3 columns, and the other %4 rows</source>
      <translation>eine %1-Matrix lässt sich nicht mit einer %2-Matrix multiplizieren: sie hat %3 Spalten, die andere %4 Zeilen</translation>
    </message>
    <message>
      <source>this row has %1 entries, but the one above has %2; a space before a sign and none after it starts an entry</source>
      <translation>diese Zeile hat %1 Einträge, die darüber aber %2; ein Leerzeichen vor einem Vorzeichen und keines danach beginnt einen Eintrag</translation>
    </message>
    <message>
      <source>line %1 of the lesson's model: %2</source>
      <translation>Zeile %1 im Modell der Lektion: %2</translation>
    </message>
    <message>
      <source>each step needs a table 'done' that says when it is done</source>
      <translation>jeder Schritt braucht eine Tabelle 'done', die sagt, wann er erledigt ist</translation>
    </message>
    <message>
      <source>a lesson needs at least one [[step]]</source>
      <translation>eine Lektion braucht mindestens einen [[step]]</translation>
    </message>
    <message>
      <source>'%1' cannot be a name: use letters, digits and _, starting with a letter, and no function's name</source>
      <translation>'%1' kann kein Name sein: Erlaubt sind Buchstaben, Ziffern und _, mit einem Buchstaben am Anfang, und kein Funktionsname</translation>
    </message>
    <message>
      <source>the name '%1' is already taken</source>
      <translation>der Name '%1' ist schon vergeben</translation>
    </message>
    <message>
      <source>there is no parameter '%1'; did you mean %2?</source>
      <translation>es gibt keinen Parameter '%1'; meinten Sie %2?</translation>
    </message>
    <message>
      <source>there is no parameter '%1'</source>
      <translation>es gibt keinen Parameter '%1'</translation>
    </message>
    <message>
      <source>the pieces of %1 depend on the input %2, which a domain cannot name</source>
      <translation>die Stücke von %1 hängen vom Eingang %2 ab, den ein Gebiet nicht nennen kann</translation>
    </message>
    <message>
      <source>the input %1 may stand only in ODEs; a quantity that is unknown but constant is a parameter with an assumption</source>
      <translation>der Eingang %1 darf nur in DGLs stehen; eine unbekannte, aber konstante Größe ist ein Parameter mit einer Annahme</translation>
    </message>
    <message>
      <source>Any of these %1 modes may follow any other, which takes too many arrows.</source>
      <translation>Jeder dieser %1 Modi darf auf jeden anderen folgen, wozu es zu viele Pfeile braucht.</translation>
    </message>
    <message>
      <source>A mode graph has no samples.</source>
      <translation>Ein Modusgraph hat keine Abtastung.</translation>
    </message>
    <message>
      <source>This controller takes too many arrows.</source>
      <translation>Dieser Regler braucht zu viele Pfeile.</translation>
    </message>
    <message>
      <source>A mode graph starts in one mode or in any, with its clock at 0, and 'init' does not.</source>
      <translation>Ein Modusgraph startet in einem oder in jedem Modus, mit der Uhr auf 0, und „init“ tut das nicht.</translation>
    </message>
    <message>
      <source>The controller can start outside the first mode's domain, and a mode graph cannot.</source>
      <translation>Der Regler kann außerhalb des Gebiets des ersten Modus starten, ein Modusgraph nicht.</translation>
    </message>
    <message>
      <source>A transition restarts the clock and has one outcome, and a choice of this controller does not.</source>
      <translation>Ein Übergang startet die Uhr neu und hat ein einziges Ergebnis, eine Wahl dieses Reglers nicht.</translation>
    </message>
    <message>
      <source>In a mode graph a run may stay in its mode, and this controller need not let it.</source>
      <translation>In einem Modusgraphen darf ein Lauf in seinem Modus bleiben, was dieser Regler nicht zulassen muss.</translation>
    </message>
    <message>
      <source>%1 is %2 at some state, which breaks its assumption; limit the value, as with sat(…)</source>
      <translation>%1 ist in einem Zustand %2, was die Annahme verletzt; begrenzen Sie den Wert, etwa mit sat(…)</translation>
    </message>
    <message>
      <source>%1 is %2 at time %3, which breaks its assumption</source>
      <translation>%1 ist zur Zeit %3 gleich %2, was die Annahme verletzt</translation>
    </message>
    <message>
      <source>there is no input '%1'; did you mean %2?</source>
      <translation>es gibt keinen Eingang „%1“; meinten Sie %2?</translation>
    </message>
    <message>
      <source>there is no input '%1'</source>
      <translation>es gibt keinen Eingang „%1“</translation>
    </message>
    <message>
      <source>from time %1 on, the signal breaks the assumption on %2</source>
      <translation>ab der Zeit %1 verletzt das Signal die Annahme über %2</translation>
    </message>
    <message>
      <source>a name is needed here</source>
      <translation>hier muss ein Name stehen</translation>
    </message>
    <message>
      <source>a model has 1 to %1 variables</source>
      <translation>ein Modell hat 1 bis %1 Variablen</translation>
    </message>
    <message>
      <source>%1 is the rate of %2, which must be a variable too</source>
      <translation>%1 ist die Rate von %2, das auch eine Variable sein muss</translation>
    </message>
    <message>
      <source>%1 is the name of a mode and of something else; rename one of them</source>
      <translation>%1 ist der Name eines Modus und von etwas anderem; benennen Sie eines davon um</translation>
    </message>
    <message>
      <source>a model has at most %1 inputs</source>
      <translation>ein Modell hat höchstens %1 Eingänge</translation>
    </message>
    <message>
      <source>a function is named with its arguments, which must differ, as in friction(v, mu)</source>
      <translation>eine Funktion wird mit ihren Argumenten benannt, die verschieden sein müssen, wie in friction(v, mu)</translation>
    </message>
    <message>
      <source>'%1' is taken, and this kind of switching needs it; choose another name with %2 = "…"</source>
      <translation>'%1' ist vergeben, wird aber für diese Umschaltart gebraucht; wählen Sie mit %2 = "…" einen anderen Namen</translation>
    </message>
    <message>
      <source>a model has 1 to %1 modes</source>
      <translation>ein Modell hat 1 bis %1 Modi</translation>
    </message>
    <message>
      <source>no equation here has a derivative; write one as x' = … or dx/dt = …</source>
      <translation>keine Gleichung hier hat eine Ableitung; schreiben Sie eine als x' = … oder dx/dt = …</translation>
    </message>
    <message>
      <source>pasted equations may have at most %1 characters</source>
      <translation>eingefügte Gleichungen dürfen höchstens %1 Zeichen haben</translation>
    </message>
    <message>
      <source>the relative tolerance must lie between 0 and 1</source>
      <translation>die relative Toleranz muss zwischen 0 und 1 liegen</translation>
    </message>
    <message>
      <source>the absolute tolerance cannot be negative</source>
      <translation>die absolute Toleranz darf nicht negativ sein</translation>
    </message>
    <message>
      <source>the parameter %1 needs a value or an assumption</source>
      <translation>der Parameter %1 braucht einen Wert oder eine Annahme</translation>
    </message>
    <message>
      <source>only the parameters above this one can be used here, not %1</source>
      <translation>hier können nur die Parameter über diesem stehen, nicht %1</translation>
    </message>
    <message>
      <source>%1 has no real value</source>
      <translation>%1 hat keinen reellen Wert</translation>
    </message>
    <message>
      <source>the value %1 = %2 does not satisfy its assumption</source>
      <translation>der Wert %1 = %2 erfüllt seine Annahme nicht</translation>
    </message>
    <message>
      <source>the input %1 needs an assumption, such as abs(%1) &lt;= 1, or a value</source>
      <translation>der Eingang %1 braucht eine Annahme, etwa abs(%1) &lt;= 1, oder einen Wert</translation>
    </message>
    <message>
      <source>an input's value may use time, variables and parameters, but not %1</source>
      <translation>der Wert eines Eingangs darf Zeit, Variablen und Parameter verwenden, aber nicht %1</translation>
    </message>
    <message>
      <source>an ODE cannot use the clock or the flag (%1); the time since the start is called time</source>
      <translation>eine DGL kann weder Uhr noch Merker (%1) verwenden; die Zeit seit dem Start heißt time</translation>
    </message>
    <message>
      <source>a start needs %1 values, for %2, but has %3</source>
      <translation>ein Start braucht %1 Werte, für %2, hat aber %3</translation>
    </message>
    <message>
      <source>a controller cannot be run backward in time</source>
      <translation>ein Regler kann nicht rückwärts in der Zeit laufen</translation>
    </message>
    <message>
      <source>a mode graph cannot be run backward in time</source>
      <translation>ein Modusgraph lässt sich nicht rückwärts in der Zeit ausführen</translation>
    </message>
    <message>
      <source>this time must be constant, but it depends on %1</source>
      <translation>diese Zeit muss konstant sein, hängt aber von %1 ab</translation>
    </message>
    <message>
      <source>this time must be positive</source>
      <translation>diese Zeit muss positiv sein</translation>
    </message>
    <message>
      <source>this time must be finite, and cannot be negative</source>
      <translation>diese Zeit muss endlich sein und darf nicht negativ sein</translation>
    </message>
    <message>
      <source>only variables, the clock %1 and the flag %2 can be assigned, not %3</source>
      <translation>nur Variablen, der Uhr %1 und dem Merker %2 lässt sich etwas zuweisen, nicht %3</translation>
    </message>
    <message>
      <source>only a variable can be given any value, not %1</source>
      <translation>nur einer Variablen lässt sich ein beliebiger Wert geben, nicht %1</translation>
    </message>
    <message>
      <source>%1 is a parameter, and only a variable can be reset; make it a variable with the rate 0</source>
      <translation>%1 ist ein Parameter, und nur eine Variable lässt sich zurücksetzen; machen Sie daraus eine Variable mit der Rate 0</translation>
    </message>
    <message>
      <source>only a variable can be reset, not %1</source>
      <translation>nur eine Variable lässt sich zurücksetzen, nicht %1</translation>
    </message>
    <message>
      <source>'%1' is needed here</source>
      <translation>'%1' wird hier gebraucht</translation>
    </message>
    <message>
      <source>'%1' does not apply to switching of kind "%2"</source>
      <translation>'%1' passt nicht zur Umschaltart "%2"</translation>
    </message>
    <message>
      <source>transitions need kind = "graph", not "%1"</source>
      <translation>Übergänge brauchen kind = "graph", nicht "%1"</translation>
    </message>
    <message>
      <source>the signal goes from %1 to %2, and no transition without 'when' does</source>
      <translation>das Signal geht von %1 nach %2, aber kein Übergang ohne „when“ tut das</translation>
    </message>
    <message>
      <source>there is no mode '%1'; did you mean %2?</source>
      <translation>es gibt keinen Modus '%1'; meinten Sie %2?</translation>
    </message>
    <message>
      <source>there is no mode '%1'</source>
      <translation>es gibt keinen Modus '%1'</translation>
    </message>
    <message>
      <source>only arbitrary and slow switching follow a signal, and mode graphs</source>
      <translation>nur beliebiges und langsames Umschalten sowie Modusgraphen folgen einem Signal</translation>
    </message>
    <message>
      <source>each duration of a signal must be positive</source>
      <translation>jede Dauer eines Signals muss positiv sein</translation>
    </message>
    <message>
      <source>a signal is written as A:1.5,B:2</source>
      <translation>ein Signal schreibt man A:1.5,B:2</translation>
    </message>
    <message>
      <source>the signal leaves %1 after %2, which is less than the dwell time %3</source>
      <translation>das Signal verlässt %1 nach %2, also vor Ablauf der Verweilzeit %3</translation>
    </message>
    <message>
      <source>each value of an input's signal must be a decimal or a fraction</source>
      <translation>jeder Wert im Signal eines Eingangs muss eine Dezimalzahl oder ein Bruch sein</translation>
    </message>
    <message>
      <source>an input's signal is written as 1:0.5,-1:2, each value with how long it is held</source>
      <translation>das Signal eines Eingangs wird 1:0.5,-1:2 geschrieben, jeder Wert mit seiner Dauer</translation>
    </message>
    <message>
      <source>found no value of %1 that meets its assumption; give it one</source>
      <translation>kein Wert von %1 gefunden, der seine Annahme erfüllt; geben Sie einen an</translation>
    </message>
    <message>
      <source>cannot write the file: %1</source>
      <translation>die Datei lässt sich nicht schreiben: %1</translation>
    </message>
    <message>
      <source>stable node</source>
      <translation>stabiler Knoten</translation>
    </message>
    <message>
      <source>stable spiral</source>
      <translation>stabiler Strudel</translation>
    </message>
    <message>
      <source>unstable node</source>
      <translation>instabiler Knoten</translation>
    </message>
    <message>
      <source>unstable spiral</source>
      <translation>instabiler Strudel</translation>
    </message>
    <message>
      <source>degenerate</source>
      <translation>entartet</translation>
    </message>
    <message>
      <source>equilibrium</source>
      <translation>Ruhelage</translation>
    </message>
    <message>
      <source>virtual equilibrium</source>
      <translation>virtuelle Ruhelage</translation>
    </message>
    <message>
      <source>sliding equilibrium</source>
      <translation>Gleit-Ruhelage</translation>
    </message>
    <message>
      <source>Periodic orbits are found for models that switch by state and do not use time.</source>
      <translation>Periodische Orbits werden für Modelle gesucht, die nach Zustand umschalten und die Zeit nicht verwenden.</translation>
    </message>
    <message>
      <source>Periodic orbits are found for models without inputs.</source>
      <translation>Periodische Bahnen werden für Modelle ohne Eingänge gesucht.</translation>
    </message>
    <message>
      <source>No periodic orbit was found.</source>
      <translation>Es wurde kein periodischer Orbit gefunden.</translation>
    </message>
    <message>
      <source>A neutral periodic orbit with period %1: its largest multiplier is %2.</source>
      <translation>Ein neutraler periodischer Orbit mit Periode %1: Sein größter Multiplikator ist %2.</translation>
    </message>
    <message>
      <source>A stable periodic orbit with period %1: its largest multiplier is %2.</source>
      <translation>Ein stabiler periodischer Orbit mit Periode %1: Sein größter Multiplikator ist %2.</translation>
    </message>
    <message>
      <source>An unstable periodic orbit with period %1: its largest multiplier is %2.</source>
      <translation>Ein instabiler periodischer Orbit mit Periode %1: Sein größter Multiplikator ist %2.</translation>
    </message>
    <message>
      <source>The run stops at t = %1: it has used up its steps.</source>
      <translation>Der Lauf hält bei t = %1 an: Seine Schritte sind aufgebraucht.</translation>
    </message>
    <message>
      <source>The run stops at t = %1: it has used up its switches.</source>
      <translation>Der Lauf hält bei t = %1 an: Seine Umschaltungen sind aufgebraucht.</translation>
    </message>
    <message>
      <source>The run stops at t = %1: it has used up its computing time.</source>
      <translation>Der Lauf hält bei t = %1 an: Seine Rechenzeit ist aufgebraucht.</translation>
    </message>
    <message>
      <source>The run stops at t = %1: its state or its rates outgrow the range of numbers.</source>
      <translation>Der Lauf hält bei t = %1 an: Sein Zustand oder seine Raten sprengen den Zahlenbereich.</translation>
    </message>
    <message>
      <source>The run stops at t = %1: a variable has become too small for the range of numbers, and what follows depends on it.</source>
      <translation>Der Lauf endet bei t = %1: Eine Variable ist zu klein für den Zahlenbereich geworden, und das Weitere hängt von ihr ab.</translation>
    </message>
    <message>
      <source>The run stops at t = %1: the field changes too abruptly there to be followed.</source>
      <translation>Der Lauf hält bei t = %1 an: Das Feld ändert sich dort zu abrupt, um ihm zu folgen.</translation>
    </message>
    <message>
      <source>The run stops at t = %1: it has used up its steps, its time or the range of numbers.</source>
      <translation>Der Lauf endet bei t = %1: Seine Schritte, seine Zeit oder der Zahlenbereich sind erschöpft.</translation>
    </message>
    <message>
      <source>The run reaches its horizon, t = %1.</source>
      <translation>Der Lauf erreicht seinen Horizont, t = %1.</translation>
    </message>
    <message>
      <source>The run switches infinitely often as time nears %1 (Zeno behaviour).</source>
      <translation>Der Lauf schaltet unendlich oft um, wenn die Zeit gegen %1 geht (Zeno-Verhalten).</translation>
    </message>
    <message>
      <source>The state grows without bound as time nears %1.</source>
      <translation>Der Zustand wächst unbeschränkt, wenn die Zeit gegen %1 geht.</translation>
    </message>
    <message>
      <source>The run leaves the region at t = %1.</source>
      <translation>Der Lauf verlässt den Bereich bei t = %1.</translation>
    </message>
    <message>
      <source>The run ends at t = %1: the input %2 cannot go on meeting its assumption.</source>
      <translation>Der Lauf endet bei t = %1: Der Eingang %2 kann seine Annahme nicht weiter erfüllen.</translation>
    </message>
    <message>
      <source>The run ends at t = %1: %2 has no value there or just beyond.</source>
      <translation>Der Lauf endet bei t = %1: %2 hat dort oder gleich dahinter keinen Wert.</translation>
    </message>
    <message>
      <source>The field has no value where the run is at t = %1.</source>
      <translation>Das Feld hat keinen Wert, wo der Lauf bei t = %1 ist.</translation>
    </message>
    <message>
      <source>The run is stuck at t = %1: the modes on both sides push into the surface.</source>
      <translation>Der Lauf steckt bei t = %1 fest: Die Modi beider Seiten drücken in die Fläche.</translation>
    </message>
    <message>
      <source>The run is stuck at t = %1: a domain is open here, and its edge cannot be crossed.</source>
      <translation>Der Lauf steckt bei t = %1 fest: Ein Gebiet ist hier offen, und sein Rand lässt sich nicht überqueren.</translation>
    </message>
    <message>
      <source>The run is stuck at t = %1: no choice of the controller lets it go on.</source>
      <translation>Der Lauf steckt bei t = %1 fest: Keine Wahl des Reglers lässt ihn weitergehen.</translation>
    </message>
    <message>
      <source>The run is stuck at t = %1: its mode must end, and no transition lets it go on.</source>
      <translation>Der Lauf steckt bei t = %1 fest: Sein Modus muss enden, und kein Übergang lässt ihn weiter.</translation>
    </message>
    <message>
      <source>The run is stuck at t = %1: transitions go round in a loop in which no time passes.</source>
      <translation>Der Lauf steckt bei t = %1 fest: Übergänge kreisen in einer Schleife, in der keine Zeit vergeht.</translation>
    </message>
    <message>
      <source>The run is stuck at t = %1: the graph does not allow what the signal asks for.</source>
      <translation>Der Lauf steckt bei t = %1 fest: Der Graph erlaubt nicht, was das Signal verlangt.</translation>
    </message>
    <message>
      <source>The run is stuck at t = %1: no mode that it may start in covers the states ahead.</source>
      <translation>Der Lauf steckt bei t = %1 fest: Kein Modus, in dem er starten darf, deckt die Zustände vor ihm ab.</translation>
    </message>
    <message>
      <source>The run is stuck at t = %1: no mode covers the states ahead.</source>
      <translation>Der Lauf steckt bei t = %1 fest: Kein Modus deckt die Zustände voraus ab.</translation>
    </message>
    <message>
      <source>This is with %1 throughout.</source>
      <translation>Dabei gilt durchweg %1.</translation>
    </message>
    <message>
      <source>%1 is unstable by itself, and a run may stay in it.</source>
      <translation>%1 ist schon für sich instabil, und ein Lauf darf darin bleiben.</translation>
    </message>
    <message>
      <source>Runs diverge along the cycle %1, repeated: each round stretches some by the factor %2.</source>
      <translation>Läufe divergieren entlang des wiederholten Zyklus %1: Jede Runde streckt manche um den Faktor %2.</translation>
    </message>
    <message>
      <source>Looking for a diverging run</source>
      <translation>Ein divergenter Lauf wird gesucht</translation>
    </message>
    <message>
      <source>Looking for Lyapunov functions of degree %1</source>
      <translation>Ljapunow-Funktionen vom Grad %1 werden gesucht</translation>
    </message>
    <message>
      <source>One mode is unstable by itself, so no dwell time helps.</source>
      <translation>Ein Modus ist schon für sich instabil, daher hilft keine Verweilzeit.</translation>
    </message>
    <message>
      <source>Stable with any dwell time.</source>
      <translation>Stabil bei jeder Verweilzeit.</translation>
    </message>
    <message>
      <source>Stable with a dwell time of %1 or more.</source>
      <translation>Stabil bei einer Verweilzeit von %1 oder mehr.</translation>
    </message>
    <message>
      <source>Unstable with %1 or less, by the signal %2.</source>
      <translation>Instabil bei %1 oder weniger, durch das Signal %2.</translation>
    </message>
    <message>
      <source>No bound was found.</source>
      <translation>Es wurde keine Schranke gefunden.</translation>
    </message>
    <message>
      <source>Dwell times are bounded only where the state never jumps. Analyse stability instead.</source>
      <translation>Verweilzeiten werden nur eingegrenzt, wo der Zustand nie springt. Analysieren Sie stattdessen die Stabilität.</translation>
    </message>
    <message>
      <source>Stability is analysed for at most %1 modes.</source>
      <translation>Die Stabilität wird für höchstens %1 Modi analysiert.</translation>
    </message>
    <message>
      <source>Dwell times are bounded for linear modes only.</source>
      <translation>Verweilzeiten werden nur für lineare Modi eingegrenzt.</translation>
    </message>
    <message>
      <source>The origin is no equilibrium: %1 carries a run away from it.</source>
      <translation>Der Ursprung ist keine Ruhelage: %1 trägt einen Lauf von ihm fort.</translation>
    </message>
    <message>
      <source>Runs diverge under the signal %1, repeated.</source>
      <translation>Läufe divergieren unter dem wiederholten Signal %1.</translation>
    </message>
    <message>
      <source>%1 carries runs away along the ray through %2.</source>
      <translation>%1 trägt Läufe entlang des Strahls durch %2 fort.</translation>
    </message>
    <message>
      <source>Runs circle the origin, and each turn takes them farther from it.</source>
      <translation>Die Läufe umkreisen den Ursprung, und jeder Umlauf führt sie weiter von ihm weg.</translation>
    </message>
    <message>
      <source>Each period shrinks every run in the end: its matrix has spectral radius below 1.</source>
      <translation>Die Perioden lassen jeden Lauf schließlich schrumpfen: Ihre Matrix hat einen Spektralradius unter 1.</translation>
    </message>
    <message>
      <source>Each period stretches some runs: its matrix has spectral radius above 1.</source>
      <translation>Jede Periode streckt manche Läufe: Ihre Matrix hat einen Spektralradius über 1.</translation>
    </message>
    <message>
      <source>The function of %1 is not zero at the origin.</source>
      <translation>Die Funktion von %1 ist im Ursprung nicht null.</translation>
    </message>
    <message>
      <source>The function of %1 is not positive.</source>
      <translation>Die Funktion von %1 ist nicht positiv.</translation>
    </message>
    <message>
      <source>The function grows along %1.</source>
      <translation>Die Funktion wächst entlang %1.</translation>
    </message>
    <message>
      <source>The function rises too much when %1 switches to %2.</source>
      <translation>Die Funktion steigt zu stark, wenn %1 zu %2 umschaltet.</translation>
    </message>
    <message>
      <source>A run from %1 comes back into %2 on the same ray, %3 times as far out, and can do so again and again.</source>
      <translation>Ein Lauf von %1 kehrt auf demselben Strahl nach %2 zurück, %3-mal so weit außen, und kann das immer wieder tun.</translation>
    </message>
    <message>
      <source>No Lyapunov function and no diverging run was found.</source>
      <translation>Weder eine Ljapunow-Funktion noch ein divergenter Lauf wurde gefunden.</translation>
    </message>
    <message>
      <source>All modes share a Lyapunov function.</source>
      <translation>Alle Modi haben eine gemeinsame Ljapunow-Funktion.</translation>
    </message>
    <message>
      <source>Each mode has a Lyapunov function, and switching does not undo their fall.</source>
      <translation>Jeder Modus hat eine Ljapunow-Funktion, und das Umschalten macht ihr Fallen nicht zunichte.</translation>
    </message>
    <message>
      <source>Each mode has a function, and around every cycle its decay outweighs what stays and transitions can add.</source>
      <translation>Jeder Modus hat eine Funktion, und auf jedem Zyklus überwiegt ihr Abklingen, was Aufenthalte und Übergänge hinzufügen können.</translation>
    </message>
    <message>
      <source>Each mode has a function, which is lower at each transition than at the one before.</source>
      <translation>Jeder Modus hat eine Funktion, die bei jedem Übergang niedriger ist als beim vorigen.</translation>
    </message>
    <message>
      <source>This is shown for the linear parts, so it holds near the origin.</source>
      <translation>Das ist für die linearen Anteile gezeigt und gilt daher nahe dem Ursprung.</translation>
    </message>
    <message>
      <source>Some modes have no function.</source>
      <translation>Manche Modi haben keine Funktion.</translation>
    </message>
    <message>
      <source>The model's own functions show stability.</source>
      <translation>Die Funktionen des Modells zeigen die Stabilität.</translation>
    </message>
    <message>
      <source>The model's own functions could be neither proved nor refuted.</source>
      <translation>Die Funktionen des Modells ließen sich weder beweisen noch widerlegen.</translation>
    </message>
    <message>
      <source>That happens arbitrarily near the origin, and at %1.</source>
      <translation>Das geschieht beliebig nahe am Ursprung, und bei %1.</translation>
    </message>
    <message>
      <source>This refutes the function, not stability.</source>
      <translation>Das widerlegt die Funktion, nicht die Stabilität.</translation>
    </message>
    <message>
      <source>Checking the model's own functions</source>
      <translation>Die Funktionen des Modells werden geprüft</translation>
    </message>
    <message>
      <source>A term cannot be worked with: %1.</source>
      <translation>Mit einem Term lässt sich nicht rechnen: %1.</translation>
    </message>
    <message>
      <source>The origin is no equilibrium: the controller moves a run away from it at the start.</source>
      <translation>Der Ursprung ist kein Gleichgewicht: Der Regler führt einen Lauf zu Beginn von ihm weg.</translation>
    </message>
    <message>
      <source>The origin is no equilibrium: a reset on the way from %1 to %2 moves a run away from it.</source>
      <translation>Der Ursprung ist kein Gleichgewicht: Eine Rücksetzung auf dem Weg von %1 nach %2 führt einen Lauf von ihm weg.</translation>
    </message>
    <message>
      <source>No transition leaves this mode.</source>
      <translation>Kein Übergang verlässt diesen Modus.</translation>
    </message>
    <message>
      <source>The transition to %1 must wait for its shortest stay.</source>
      <translation>Der Übergang nach %1 muss seinen kürzesten Aufenthalt abwarten.</translation>
    </message>
    <message>
      <source>The transition to %1 would lead outside that mode's domain.</source>
      <translation>Der Übergang nach %1 würde aus dem Gebiet dieses Modus herausführen.</translation>
    </message>
    <message>
      <source>The transition to %1 is taken only as its 'when' turns from false to true.</source>
      <translation>Der Übergang nach %1 wird nur genommen, wenn sein „when“ von falsch zu wahr wechselt.</translation>
    </message>
    <message>
      <source>No transition's guard holds there.</source>
      <translation>Dort gilt die Bedingung keines Übergangs.</translation>
    </message>
    <message>
      <source>Runs get stuck in %1, as at %2, where its flow leaves the domain.</source>
      <translation>Läufe bleiben in %1 stecken, etwa bei %2, wo sein Fluss das Gebiet verlässt.</translation>
    </message>
    <message>
      <source>Runs get stuck in %1, as at %2, where its longest stay ends.</source>
      <translation>Läufe bleiben in %1 stecken, etwa bei %2, wo sein längster Aufenthalt endet.</translation>
    </message>
    <message>
      <source>It depends on whether a 'when' fires, in a mode whose terms jump.</source>
      <translation>Es hängt davon ab, ob ein „when“ auslöst, in einem Modus mit springenden Termen.</translation>
    </message>
    <message>
      <source>Runs get stuck in %1, as at %2: it cannot be followed, and no transition is enabled.</source>
      <translation>Läufe bleiben in %1 stecken, etwa bei %2: Ihm lässt sich nicht folgen, und kein Übergang ist möglich.</translation>
    </message>
    <message>
      <source>From every state, %1 can go on or has a transition.</source>
      <translation>Von jedem Zustand aus kann %1 weitergehen oder hat einen Übergang.</translation>
    </message>
    <message>
      <source>The assumption on %1 depends on the state, and may leave no value that can be held.</source>
      <translation>Die Annahme über %1 hängt vom Zustand ab und lässt womöglich keinen Wert, der sich halten lässt.</translation>
    </message>
    <message>
      <source>no value of %1 satisfies its assumption, so everything would be proved</source>
      <translation>kein Wert von %1 erfüllt seine Annahme, daher wäre alles bewiesen</translation>
    </message>
    <message>
      <source>No parameter values were found that surely meet the assumptions.</source>
      <translation>Es wurden keine Parameterwerte gefunden, die die Annahmen sicher erfüllen.</translation>
    </message>
    <message>
      <source>This may hold only because runs stop in a gap between the domains (①).</source>
      <translation>Das gilt vielleicht nur, weil Läufe in einer Lücke zwischen den Gebieten enden (①).</translation>
    </message>
    <message>
      <source>This may hold only because runs stop at an open boundary (②).</source>
      <translation>Das gilt vielleicht nur, weil Läufe an einem offenen Rand enden (②).</translation>
    </message>
    <message>
      <source>This may hold only because runs get stuck (③).</source>
      <translation>Das gilt vielleicht nur, weil Läufe stecken bleiben (③).</translation>
    </message>
    <message>
      <source>Confirmed: this does not rest on Z3 alone.</source>
      <translation>Bestätigt: Dies beruht nicht allein auf Z3.</translation>
    </message>
    <message>
      <source>This rests on Z3 alone: no second method could confirm it in the time.</source>
      <translation>Dies beruht allein auf Z3: Kein zweites Verfahren konnte es in der Zeit bestätigen.</translation>
    </message>
    <message>
      <source>No mode applies at %1: the domains leave a gap there.</source>
      <translation>Bei %1 gilt kein Modus: Die Gebiete lassen dort eine Lücke.</translation>
    </message>
    <message>
      <source>No mode applies at %1: it is on the open boundary of %2, which no domain includes.</source>
      <translation>Bei %1 gilt kein Modus: Der Punkt liegt auf dem offenen Rand von %2, den kein Gebiet enthält.</translation>
    </message>
    <message>
      <source>Runs get stuck, as at %1. %2 both push into the surface %3 = 0, and no mode slides along it.</source>
      <translation>Läufe bleiben stecken, etwa bei %1. %2 drücken beide in die Fläche %3 = 0, und kein Modus gleitet darauf.</translation>
    </message>
    <message>
      <source>Runs get stuck, as at %1. Following %2 leaves the domain at once, and no other mode takes over.</source>
      <translation>Läufe bleiben stecken, etwa bei %1. Wer %2 folgt, verlässt sofort das Gebiet, und kein anderer Modus übernimmt.</translation>
    </message>
    <message>
      <source>Every state has a mode.</source>
      <translation>Jeder Zustand hat einen Modus.</translation>
    </message>
    <message>
      <source>%1 needs no infinitesimal jumps.</source>
      <translation>%1 braucht keine infinitesimalen Sprünge.</translation>
    </message>
    <message>
      <source>%1 would enter its domain from %2, but that boundary is open, so a run would have to jump in.</source>
      <translation>%1 würde sein Gebiet von %2 aus betreten, aber dieser Rand ist offen, also müsste ein Lauf hineinspringen.</translation>
    </message>
    <message>
      <source>%1 runs up to %2, but that boundary is open, so a run would have to jump out.</source>
      <translation>%1 läuft auf %2 zu, aber dieser Rand ist offen, also müsste ein Lauf hinausspringen.</translation>
    </message>
    <message>
      <source>From every state, some mode can go on.</source>
      <translation>Von jedem Zustand aus kann ein Modus weitergehen.</translation>
    </message>
    <message>
      <source>%1 leaves the set at %2.</source>
      <translation>%1 verlässt die Menge bei %2.</translation>
    </message>
    <message>
      <source>The transition from %1 to %2 may fire together with another, and then leave the set.</source>
      <translation>Der Übergang von %1 nach %2 kann zusammen mit einem anderen auslösen und dann die Menge verlassen.</translation>
    </message>
    <message>
      <source>The transition from %1 to %2 fires at the unsafe state %3.</source>
      <translation>Der Übergang von %1 nach %2 löst im unsicheren Zustand %3 aus.</translation>
    </message>
    <message>
      <source>The transition from %1 to %2 can be taken at %3, and its reset leads to %4, outside the set.</source>
      <translation>Der Übergang von %1 nach %2 kann bei %3 genommen werden, und seine Rücksetzung führt nach %4, außerhalb der Menge.</translation>
    </message>
    <message>
      <source>The transition from %1 to %2 can be taken at %3, and then the formula is false.</source>
      <translation>Der Übergang von %1 nach %2 kann bei %3 genommen werden, und dann ist die Formel falsch.</translation>
    </message>
    <message>
      <source>No flow and no transition leaves the set.</source>
      <translation>Kein Fluss und kein Übergang verlässt die Menge.</translation>
    </message>
    <message>
      <source>A set that is written with floor, mod or the like cannot be shown invariant.</source>
      <translation>Eine Menge, die mit floor, mod oder Ähnlichem geschrieben ist, lässt sich nicht als invariant nachweisen.</translation>
    </message>
    <message>
      <source>An input's assumption that is written with floor, mod or the like cannot be used.</source>
      <translation>Eine Annahme über einen Eingang, die mit floor, mod oder Ähnlichem geschrieben ist, lässt sich nicht verwenden.</translation>
    </message>
    <message>
      <source>No run leaves the set.</source>
      <translation>Kein Lauf verlässt die Menge.</translation>
    </message>
    <message>
      <source>Neither the controller nor any mode leaves the set.</source>
      <translation>Weder der Regler noch ein Modus verlässt die Menge.</translation>
    </message>
    <message>
      <source>From %1, the controller sets the clock or the flag so that the formula no longer holds.</source>
      <translation>Von %1 aus setzt der Regler die Uhr oder den Merker so, dass die Formel nicht mehr gilt.</translation>
    </message>
    <message>
      <source>From %1, the controller assigns values for which the formula no longer holds.</source>
      <translation>Von %1 aus weist der Regler Werte zu, für die die Formel nicht mehr gilt.</translation>
    </message>
    <message>
      <source>%1 leaves the set at %2, but it is not known whether the controller lets a run get there.</source>
      <translation>%1 verlässt die Menge bei %2, aber ob der Regler einen Lauf dorthin lässt, ist unbekannt.</translation>
    </message>
    <message>
      <source>From %1, %2 is outside the set after time %3.</source>
      <translation>Von %1 aus ist %2 nach der Zeit %3 außerhalb der Menge.</translation>
    </message>
    <message>
      <source>The domain of %1 becomes %2.</source>
      <translation>Das Gebiet von %1 wird %2.</translation>
    </message>
    <message>
      <source>the width of the hysteresis must be positive</source>
      <translation>die Breite der Hysterese muss positiv sein</translation>
    </message>
    <message>
      <source>The new parameter %1 = %2 is verified for every positive value.</source>
      <translation>Der neue Parameter %1 = %2 wird für jeden positiven Wert verifiziert.</translation>
    </message>
    <message>
      <source>The new parameter %1 = %2 sets the width.</source>
      <translation>Der neue Parameter %1 = %2 bestimmt die Breite.</translation>
    </message>
    <message>
      <source>One condition could not be decided.</source>
      <translation>Eine Bedingung ließ sich nicht entscheiden.</translation>
    </message>
    <message>
      <source>only a model that switches by state has domains to repair</source>
      <translation>nur ein Modell, das nach Zustand umschaltet, hat Gebiete zum Reparieren</translation>
    </message>
    <message>
      <source>a sliding mode cannot be added to a model with inputs, since its domain would depend on them</source>
      <translation>einem Modell mit Eingängen lässt sich kein Gleitmodus hinzufügen, da dessen Gebiet von ihnen abhinge</translation>
    </message>
    <message>
      <source>The new mode %1 follows %2 where %3.</source>
      <translation>Der neue Modus %1 folgt %2, wo %3 gilt.</translation>
    </message>
    <message>
      <source>Lie derivatives of %1 along %2: %3</source>
      <translation>Lie-Ableitungen von %1 entlang %2: %3</translation>
    </message>
    <message>
      <source>%1 with %2</source>
      <translation>%1 mit %2</translation>
    </message>
    <message>
      <source>%1 and %2</source>
      <translation>%1 und %2</translation>
    </message>
    <message>
      <source>The witness satisfies: %1</source>
      <translation>Der Zeuge erfüllt: %1</translation>
    </message>
    <message>
      <source>No state satisfies: %1</source>
      <translation>Kein Zustand erfüllt: %1</translation>
    </message>
    <message>
      <source>The condition for a failure simplifies to false, so the solver was not needed.</source>
      <translation>Die Bedingung für ein Scheitern vereinfacht sich zu falsch, daher war der Löser nicht nötig.</translation>
    </message>
    <message>
      <source>From the initial state %1, init leads to an unsafe one.</source>
      <translation>Vom Anfangszustand %1 führt init zu einem unsicheren.</translation>
    </message>
    <message>
      <source>The initial state %1 is not safe.</source>
      <translation>Der Anfangszustand %1 ist nicht sicher.</translation>
    </message>
    <message>
      <source>Neither the safe set, the initial set nor their parts prove it; give an invariant.</source>
      <translation>Weder die sichere Menge noch die Anfangsmenge noch ihre Teile beweisen es; geben Sie eine Invariante an.</translation>
    </message>
    <message>
      <source>No run was found that leaves the safe set.</source>
      <translation>Es wurde kein Lauf gefunden, der die sichere Menge verlässt.</translation>
    </message>
    <message>
      <source>The invariant does not hold at the initial state %1.</source>
      <translation>Die Invariante gilt im Anfangszustand %1 nicht.</translation>
    </message>
    <message>
      <source>The invariant includes the unsafe state %1.</source>
      <translation>Die Invariante enthält den unsicheren Zustand %1.</translation>
    </message>
    <message>
      <source>The invariant is not kept.</source>
      <translation>Die Invariante bleibt nicht erhalten.</translation>
    </message>
    <message>
      <source>Every run stays safe, by the given invariant.</source>
      <translation>Jeder Lauf bleibt sicher, dank der angegebenen Invariante.</translation>
    </message>
    <message>
      <source>Every run stays safe, by the invariant %1.</source>
      <translation>Jeder Lauf bleibt sicher, dank der Invariante %1.</translation>
    </message>
    <message>
      <source>The input %1 stays at %2.</source>
      <translation>Der Eingang %1 bleibt bei %2.</translation>
    </message>
    <message>
      <source>The input %1 takes %2 values in turn.</source>
      <translation>Der Eingang %1 nimmt nacheinander %2 Werte an.</translation>
    </message>
    <message>
      <source>A simulated run from %1 reaches the unsafe state %2 at time %3.</source>
      <translation>Ein simulierter Lauf von %1 erreicht zur Zeit %3 den unsicheren Zustand %2.</translation>
    </message>
    <message>
      <source>Rigorous error bounds confirm it.</source>
      <translation>Strenge Fehlerschranken bestätigen ihn.</translation>
    </message>
    <message>
      <source>Its error could not be bounded rigorously, but it survives a tighter tolerance and small disturbances.</source>
      <translation>Sein Fehler ließ sich nicht streng beschränken, aber er übersteht eine engere Toleranz und kleine Störungen.</translation>
    </message>
    <message>
      <source>The transition from %1 to %2 leads there.</source>
      <translation>Der Übergang von %1 nach %2 führt dorthin.</translation>
    </message>
    <message>
      <source>The terms have too many pieces to try each, and no argument covers them all.</source>
      <translation>Die Terme haben zu viele Stücke, um jedes zu prüfen, und kein Argument deckt alle ab.</translation>
    </message>
    <message>
      <source>Bang-bang control</source>
      <translation>Bang-Bang-Regelung</translation>
    </message>
    <message>
      <source>Full thrust one way and then the other brings a mass to rest in the least time. Each run switches once and rides the curve to the origin, where ③ is refuted.</source>
      <translation>Voller Schub erst hin, dann her bringt eine Masse am schnellsten zur Ruhe. Jeder Lauf schaltet einmal um und folgt der Kurve zum Ursprung, wo ③ widerlegt ist.</translation>
    </message>
    <message>
      <source>Blow-up within a period</source>
      <translation>Explosion in einer Periode</translation>
    </message>
    <message>
      <source>The second mode sends the state to infinity at time 1.5. Its turn never ends, so the first mode never comes back.</source>
      <translation>Der zweite Modus schickt den Zustand zur Zeit 1,5 ins Unendliche. Sein Abschnitt endet nie, also kehrt der erste Modus nie zurück.</translation>
    </message>
    <message>
      <source>Bouncing ball</source>
      <translation>Springender Ball</translation>
    </message>
    <message>
      <source>Each impact reverses the speed and keeps a share c of it. For every such c the ball is proved never to rise above its start. It bounces infinitely often in a finite time.</source>
      <translation>Jeder Aufprall kehrt die Geschwindigkeit um und behält einen Anteil c davon. Für jedes solche c ist bewiesen, dass der Ball nie über seinen Start steigt. Er springt in endlicher Zeit unendlich oft.</translation>
    </message>
    <message>
      <source>Buck converter</source>
      <translation>Abwärtswandler</translation>
    </message>
    <message>
      <source>The switch holds the current in a band, and the voltage settles at the load times that current. The ratings are proved invariant.</source>
      <translation>Der Schalter hält den Strom in einem Band, und die Spannung strebt gegen Last mal Strom. Die Grenzwerte sind bewiesen invariant.</translation>
    </message>
    <message>
      <source>Common Lyapunov function</source>
      <translation>Gemeinsame Funktion</translation>
    </message>
    <message>
      <source>One function falls along both modes, so no signal makes runs diverge. Its sublevel set is proved invariant, and the disc is refuted.</source>
      <translation>Eine Funktion fällt entlang beider Modi, also lässt kein Signal Läufe divergieren. Ihre Subniveaumenge ist bewiesen invariant, die Scheibe widerlegt.</translation>
    </message>
    <message>
      <source>Crossing</source>
      <translation>Überqueren</translation>
    </message>
    <message>
      <source>With both domains closed, runs cross the line and switch once. ①, ② and ③ are proved.</source>
      <translation>Sind beide Gebiete abgeschlossen, überqueren Läufe die Gerade und schalten einmal um. ①, ② und ③ sind bewiesen.</translation>
    </message>
    <message>
      <source>Dry friction on a belt</source>
      <translation>Trockene Reibung am Band</translation>
    </message>
    <message>
      <source>The block sticks to the belt, is dragged until the spring wins, and slips again. Sticking is Filippov sliding, so ③ is refuted until a mode is added for it.</source>
      <translation>Der Klotz haftet am Band, wird mitgezogen, bis die Feder siegt, und rutscht wieder. Haften ist Filippov-Gleiten, also ist ③ ohne eigenen Modus widerlegt.</translation>
    </message>
    <message>
      <source>Fuller's problem</source>
      <translation>Fullers Problem</translation>
    </message>
    <message>
      <source>The optimal control switches faster and faster, and reaches the origin after infinitely many switches. Zoom in: every scale looks alike.</source>
      <translation>Die optimale Steuerung schaltet immer schneller und erreicht den Ursprung nach unendlich vielen Wechseln. Zoomen Sie hinein: Jeder Maßstab sieht gleich aus.</translation>
    </message>
    <message>
      <source>Genetic toggle switch</source>
      <translation>Genetischer Kippschalter</translation>
    </message>
    <message>
      <source>Two genes repress each other, and runs settle on one of two equilibria. Concentrations are proved to stay bounded.</source>
      <translation>Zwei Gene hemmen einander, und Läufe enden in einer von zwei Ruhelagen. Die Konzentrationen bleiben bewiesen beschränkt.</translation>
    </message>
    <message>
      <source>Hysteresis</source>
      <translation>Hysterese</translation>
    </message>
    <message>
      <source>The domains overlap in a band, and runs zigzag inside it. The band is proved invariant for every positive eps.</source>
      <translation>Die Gebiete überlappen in einem Band, in dem Läufe im Zickzack gehen. Das Band ist für jedes positive eps bewiesen invariant.</translation>
    </message>
    <message>
      <source>Infinitesimal jump</source>
      <translation>Infinitesimaler Sprung</translation>
    </message>
    <message>
      <source>The domain of B is open, so no run gets across the line and ② is refuted. Close the boundary and they cross.</source>
      <translation>Das Gebiet von B ist offen, also kommt kein Lauf über die Gerade, und ② ist widerlegt. Schließen Sie den Rand, dann gelingt es.</translation>
    </message>
    <message>
      <source>Integrate-and-fire neuron</source>
      <translation>Integrate-and-Fire-Neuron</translation>
    </message>
    <message>
      <source>At its threshold the cell fires, is reset, and is refractory for a while. Each spike adds to a current w that slows the next, so the rate of firing adapts.</source>
      <translation>An ihrer Schwelle feuert die Zelle, wird zurückgesetzt und ist eine Weile refraktär. Jeder Spike erhöht einen Strom w, der den nächsten verzögert, sodass sich die Feuerrate anpasst.</translation>
    </message>
    <message>
      <source>Pendulum with a switched damper</source>
      <translation>Pendel mit Schaltdämpfer</translation>
    </message>
    <message>
      <source>No signal can add energy, and that is proved for the true sine. A bound on the speed alone is refuted.</source>
      <translation>Kein Signal kann Energie zuführen, und das ist für den echten Sinus bewiesen. Eine Schranke allein für die Geschwindigkeit ist widerlegt.</translation>
    </message>
    <message>
      <source>Fast periodic switching</source>
      <translation>Schnelles periodisches Schalten</translation>
    </message>
    <message>
      <source>Both modes are unstable, yet taking turns quickly makes the origin asymptotically stable. Lengthen the turns and runs diverge.</source>
      <translation>Beide Modi sind instabil, doch schneller Wechsel macht den Ursprung asymptotisch stabil. Mit längeren Abschnitten divergieren die Läufe.</translation>
    </message>
    <message>
      <source>Pulse-width modulation</source>
      <translation>Pulsweitenmodulation</translation>
    </message>
    <message>
      <source>The switch is on for a share of each period, and the filter averages the pulses. The voltage settles at that share of the supply.</source>
      <translation>Der Schalter ist für einen Anteil jeder Periode geschlossen, und das Filter mittelt die Pulse. Die Spannung stellt sich auf diesen Anteil der Versorgung ein.</translation>
    </message>
    <message>
      <source>Relay feedback in three dimensions</source>
      <translation>Relaisregelung in 3D</translation>
    </message>
    <message>
      <source>A relay drives a third-order plant into an oscillation that slides for part of each turn. ③ is refuted on the sliding strip.</source>
      <translation>Ein Relais treibt eine Strecke dritter Ordnung in eine Schwingung, die in jedem Umlauf ein Stück gleitet. ③ ist auf dem Gleitstreifen widerlegt.</translation>
    </message>
    <message>
      <source>Sampled state feedback</source>
      <translation>Abgetastete Zustandsrückführung</translation>
    </message>
    <message>
      <source>A controller reads the state every h seconds, and holds its force u in between. That balances an inverted pendulum, unless it samples too slowly: try h = 0.8.</source>
      <translation>Ein Regler liest alle h Sekunden den Zustand und hält dazwischen seine Kraft u. Das balanciert ein inverses Pendel, außer er tastet zu langsam ab: Versuchen Sie h = 0.8.</translation>
    </message>
    <message>
      <source>Sampled thermostat</source>
      <translation>Abgetasteter Thermostat</translation>
    </message>
    <message>
      <source>The controller looks every half second, so the temperature overshoots its thresholds. The wider range is proved safe, and the thresholds are refuted.</source>
      <translation>Der Regler misst jede halbe Sekunde, daher überschreitet die Temperatur ihre Schwellen. Der weitere Bereich ist bewiesen sicher, die Schwellen sind widerlegt.</translation>
    </message>
    <message>
      <source>Saturated controller</source>
      <translation>Regler mit Sättigung</translation>
    </message>
    <message>
      <source>A damped mass is held against a disturbance d by a force that saturates. The ellipse is proved invariant for every signal of d.</source>
      <translation>Eine gedämpfte Masse wird von einer begrenzten Kraft gegen eine Störung d gehalten. Die Ellipse ist für jedes Signal von d als invariant bewiesen.</translation>
    </message>
    <message>
      <source>Sliding dynamics added</source>
      <translation>Mit Gleitdynamik</translation>
    </message>
    <message>
      <source>A third mode carries runs along the line, so ①, ② and ③ are proved. The invariant of the stuck model is now refuted.</source>
      <translation>Ein dritter Modus trägt Läufe die Gerade entlang, also sind ①, ② und ③ bewiesen. Die Invariante des feststeckenden Modells ist nun widerlegt.</translation>
    </message>
    <message>
      <source>Sliding-mode controller</source>
      <translation>Gleitregimeregler</translation>
    </message>
    <message>
      <source>The sign of s drives runs to the line, and they slide along it to the origin. The sliding motion is no mode of the model, so ③ is refuted.</source>
      <translation>Das Vorzeichen von s treibt Läufe zur Geraden, auf der sie zum Ursprung gleiten. Das Gleiten ist kein Modus des Modells, also ist ③ widerlegt.</translation>
    </message>
    <message>
      <source>Sliding mode</source>
      <translation>Gleitmodus</translation>
    </message>
    <message>
      <source>Both modes push into the line, so runs get stuck there and ③ is refuted. The invariant is proved only because runs stop.</source>
      <translation>Beide Modi drücken in die Gerade, also bleiben Läufe dort stecken, und ③ ist widerlegt. Die Invariante ist nur bewiesen, weil Läufe enden.</translation>
    </message>
    <message>
      <source>Two spirals, any signal</source>
      <translation>Zwei Spiralen, jedes Signal</translation>
    </message>
    <message>
      <source>Each mode spirals inward, yet switching at every quarter turn drives the run outward. The origin is unstable.</source>
      <translation>Jeder Modus dreht nach innen, doch Umschalten nach jeder Vierteldrehung treibt den Lauf nach außen. Der Ursprung ist instabil.</translation>
    </message>
    <message>
      <source>Two spirals by quadrant</source>
      <translation>Zwei Spiralen nach Quadrant</translation>
    </message>
    <message>
      <source>Each spiral is used only where it moves toward the origin, which is asymptotically stable. The disc is proved invariant, and the thin ellipse is refuted.</source>
      <translation>Jede Spirale gilt nur, wo sie sich dem Ursprung nähert; er ist asymptotisch stabil. Die Scheibe ist bewiesen invariant, die schmale Ellipse widerlegt.</translation>
    </message>
    <message>
      <source>Two spirals, slow</source>
      <translation>Zwei Spiralen, langsam</translation>
    </message>
    <message>
      <source>With a dwell time of 3 the origin is asymptotically stable. Bound the dwell time to see how much less would do.</source>
      <translation>Mit der Verweilzeit 3 ist der Ursprung asymptotisch stabil. Grenzen Sie die Verweilzeit ein, um zu sehen, wie viel weniger genügt.</translation>
    </message>
    <message>
      <source>Thermostat</source>
      <translation>Thermostat</translation>
    </message>
    <message>
      <source>The heater switches at 18 and at 22 degrees, and keeps its state in between. The comfortable range is proved safe.</source>
      <translation>Die Heizung schaltet bei 18 und bei 22 Grad und behält dazwischen ihren Zustand. Der Komfortbereich ist bewiesen sicher.</translation>
    </message>
    <message>
      <source>Three modes, slow</source>
      <translation>Drei Modi, langsam</translation>
    </message>
    <message>
      <source>A third stable mode joins the two spirals, with a Lyapunov function of its own. The same dwell time keeps the origin asymptotically stable.</source>
      <translation>Zu den zwei Spiralen kommt ein dritter stabiler Modus mit eigener Ljapunow-Funktion. Dieselbe Verweilzeit hält den Ursprung asymptotisch stabil.</translation>
    </message>
    <message>
      <source>Timed thermostat</source>
      <translation>Thermostat mit Zeiten</translation>
    </message>
    <message>
      <source>The heater may burn for 4 minutes at most, and must then rest for a while. The room is proved to stay comfortable. A rest of 7 minutes is too long.</source>
      <translation>Die Heizung darf höchstens 4 Minuten brennen und muss dann eine Weile ruhen. Es ist bewiesen, dass der Raum behaglich bleibt. Eine Pause von 7 Minuten ist zu lang.</translation>
    </message>
    <message>
      <source>Two tanks and one hose</source>
      <translation>Zwei Tanks und ein Schlauch</translation>
    </message>
    <message>
      <source>The hose supplies less than the tanks lose, so the switches pile up in finite time. The levels are proved to stay above their marks only because time stops.</source>
      <translation>Der Schlauch liefert weniger, als die Tanks verlieren, also häufen sich die Wechsel in endlicher Zeit. Die Pegel bleiben nur bewiesen oben, weil die Zeit endet.</translation>
    </message>
    <message>
      <source>Modes and signals</source>
      <translation>Modi und Signale</translation>
    </message>
    <message>
      <source>This system has two modes, and the run follows only A. Double-click the coloured strip below the time plot to switch to B.</source>
      <translation>Dieses System hat zwei Modi, und der Lauf folgt nur A. Doppelklicken Sie auf den farbigen Streifen unter dem Zeitdiagramm, um zu B umzuschalten.</translation>
    </message>
    <message>
      <source>You can also type A:3,B:1 as the signal.</source>
      <translation>Sie können auch A:3,B:1 als Signal eintippen.</translation>
    </message>
    <message>
      <source>A signal says which mode is followed when. The state never jumps; only its velocity does.</source>
      <translation>Ein Signal sagt, wann welcher Modus gilt. Der Zustand springt nie, nur seine Geschwindigkeit.</translation>
    </message>
    <message>
      <source>Add two more switches, and drag them to see the run follow.</source>
      <translation>Fügen Sie zwei weitere Umschaltungen hinzu und ziehen Sie daran; der Lauf folgt.</translation>
    </message>
    <message>
      <source>Each double-click on the strip adds a switch.</source>
      <translation>Jeder Doppelklick auf den Streifen fügt eine Umschaltung hinzu.</translation>
    </message>
    <message>
      <source>Every signal gives another run. A verdict is about all of them at once.</source>
      <translation>Jedes Signal ergibt einen anderen Lauf. Ein Urteil gilt für alle zugleich.</translation>
    </message>
    <message>
      <source>Open the Program tab and play the run.</source>
      <translation>Öffnen Sie den Reiter Programm und spielen Sie den Lauf ab.</translation>
    </message>
    <message>
      <source>The play button is in the toolbar; its key is P.</source>
      <translation>Der Abspielknopf ist in der Werkzeugleiste; seine Taste ist P.</translation>
    </message>
    <message>
      <source>The hybrid program is a loop around a choice of ODEs. A run is one way through it.</source>
      <translation>Das hybride Programm ist eine Schleife um eine Auswahl von Differentialgleichungen. Ein Lauf ist ein Weg hindurch.</translation>
    </message>
    <message>
      <source>Gaps</source>
      <translation>Lücken</translation>
    </message>
    <message>
      <source>Here the state chooses the mode. Click in the blue domain to start a run.</source>
      <translation>Hier wählt der Zustand den Modus. Klicken Sie in das blaue Gebiet, um einen Lauf zu starten.</translation>
    </message>
    <message>
      <source>Anywhere in the lower right will do.</source>
      <translation>Irgendwo unten rechts genügt.</translation>
    </message>
    <message>
      <source>The run ends at the hatched band, where no mode applies.</source>
      <translation>Der Lauf endet am schraffierten Band, wo kein Modus gilt.</translation>
    </message>
    <message>
      <source>Condition ① asks that every state has a mode. Press Show on its card.</source>
      <translation>Bedingung ① verlangt für jeden Zustand einen Modus. Drücken Sie auf ihrer Karte Zeigen.</translation>
    </message>
    <message>
      <source>The card is below this lesson.</source>
      <translation>Die Karte steht unter dieser Lektion.</translation>
    </message>
    <message>
      <source>The solver found a state in the gap, exactly and without any run.</source>
      <translation>Der Löser hat einen Zustand in der Lücke gefunden, exakt und ohne jeden Lauf.</translation>
    </message>
    <message>
      <source>Close the gap: change the domain of A so that it reaches the line.</source>
      <translation>Schließen Sie die Lücke: Ändern Sie das Gebiet von A so, dass es bis zur Geraden reicht.</translation>
    </message>
    <message>
      <source>Type s &gt;= 0, or paint the band with the paint tool.</source>
      <translation>Tippen Sie s &gt;= 0, oder malen Sie das Band mit dem Malwerkzeug aus.</translation>
    </message>
    <message>
      <source>The domains now cover the plane, and runs go on across the line.</source>
      <translation>Die Gebiete bedecken nun die Ebene, und Läufe gehen über die Gerade weiter.</translation>
    </message>
    <message>
      <source>Infinitesimal jumps</source>
      <translation>Infinitesimale Sprünge</translation>
    </message>
    <message>
      <source>Start a run in the blue domain and watch it cross the line.</source>
      <translation>Starten Sie einen Lauf im blauen Gebiet und sehen Sie zu, wie er die Gerade überquert.</translation>
    </message>
    <message>
      <source>Click below the line.</source>
      <translation>Klicken Sie unterhalb der Geraden.</translation>
    </message>
    <message>
      <source>The run switches at a state that is in both domains.</source>
      <translation>Der Lauf schaltet in einem Zustand um, der in beiden Gebieten liegt.</translation>
    </message>
    <message>
      <source>Now make the domain of B strict.</source>
      <translation>Machen Sie nun das Gebiet von B offen.</translation>
    </message>
    <message>
      <source>Type s &lt; 0, or click just above the line with the tool that opens a boundary.</source>
      <translation>Tippen Sie s &lt; 0, oder klicken Sie mit dem Werkzeug, das Ränder öffnet, knapp über die Gerade.</translation>
    </message>
    <message>
      <source>Every state still has a mode, yet no run crosses. To enter B it would have to jump to a first state beyond the line, and there is none.</source>
      <translation>Noch hat jeder Zustand einen Modus, doch kein Lauf kommt hinüber. Um B zu betreten, müsste er zu einem ersten Zustand hinter der Geraden springen, und den gibt es nicht.</translation>
    </message>
    <message>
      <source>Let Switchplane mend it: press Close the boundaries.</source>
      <translation>Lassen Sie Switchplane das beheben: Drücken Sie Ränder schließen.</translation>
    </message>
    <message>
      <source>The button is on the card of condition ②.</source>
      <translation>Der Knopf ist auf der Karte der Bedingung ②.</translation>
    </message>
    <message>
      <source>Condition ② asks each domain to hold the states at which its mode enters or leaves it.</source>
      <translation>Bedingung ② verlangt, dass jedes Gebiet die Zustände enthält, in denen sein Modus es betritt oder verlässt.</translation>
    </message>
    <message>
      <source>Sliding modes</source>
      <translation>Gleitmodi</translation>
    </message>
    <message>
      <source>Start a run on either side of the line.</source>
      <translation>Starten Sie einen Lauf auf einer Seite der Geraden.</translation>
    </message>
    <message>
      <source>Click anywhere in the plane.</source>
      <translation>Klicken Sie irgendwo in die Ebene.</translation>
    </message>
    <message>
      <source>Both modes push into the line, so neither can be followed from it. The dashed ghost is Filippov's motion, which the model lacks.</source>
      <translation>Beide Modi drücken in die Gerade, also kann man von dort keinem folgen. Die gestrichelte Spur ist Filippovs Bewegung, die dem Modell fehlt.</translation>
    </message>
    <message>
      <source>Condition ③ is refuted. Press Add sliding mode.</source>
      <translation>Bedingung ③ ist widerlegt. Drücken Sie Gleitmodus ergänzen.</translation>
    </message>
    <message>
      <source>The button is on the card of condition ③.</source>
      <translation>Der Knopf ist auf der Karte der Bedingung ③.</translation>
    </message>
    <message>
      <source>The new mode is the blend of A and B that stays on the line.</source>
      <translation>Der neue Modus ist die Mischung aus A und B, die auf der Geraden bleibt.</translation>
    </message>
    <message>
      <source>A real switch cannot slide. Undo the repair, and press Add hysteresis instead.</source>
      <translation>Ein echter Schalter kann nicht gleiten. Machen Sie die Reparatur rückgängig und drücken Sie stattdessen Hysterese ergänzen.</translation>
    </message>
    <message>
      <source>Ctrl+Z undoes.</source>
      <translation>Strg+Z macht rückgängig.</translation>
    </message>
    <message>
      <source>The domains overlap in a band, and the run zigzags between its edges.</source>
      <translation>Die Gebiete überlappen in einem Band, und der Lauf geht im Zickzack zwischen dessen Rändern.</translation>
    </message>
    <message>
      <source>Drag the slider of eps down to 0.05 or less.</source>
      <translation>Ziehen Sie den Schieber von eps auf 0.05 oder weniger.</translation>
    </message>
    <message>
      <source>The slider is under Parameters, on the left.</source>
      <translation>Der Schieber steht links unter Parameter.</translation>
    </message>
    <message>
      <source>As the band narrows, the zigzag approaches Filippov's motion.</source>
      <translation>Je schmaler das Band, desto näher kommt das Zickzack Filippovs Bewegung.</translation>
    </message>
    <message>
      <source>A proof for the wrong reason</source>
      <translation>Ein Beweis aus dem falschen Grund</translation>
    </message>
    <message>
      <source>The corner is proved invariant, though every arrow points up or right. Start a run inside it to see why.</source>
      <translation>Die Ecke ist bewiesen invariant, obwohl jeder Pfeil nach oben oder rechts zeigt. Starten Sie darin einen Lauf, um den Grund zu sehen.</translation>
    </message>
    <message>
      <source>Click to the lower left of the point (1, 1).</source>
      <translation>Klicken Sie links unterhalb des Punktes (1, 1).</translation>
    </message>
    <message>
      <source>No run leaves the corner, because every run stops at the line. The warning on the proof says so.</source>
      <translation>Kein Lauf verlässt die Ecke, weil jeder Lauf an der Geraden endet. Die Warnung beim Beweis sagt das.</translation>
    </message>
    <message>
      <source>Let the runs go on: press Add sliding mode.</source>
      <translation>Lassen Sie die Läufe weitergehen: Drücken Sie Gleitmodus ergänzen.</translation>
    </message>
    <message>
      <source>The same claim is now refuted. The proof was about the model's fault, and not about the plant.</source>
      <translation>Dieselbe Aussage ist nun widerlegt. Der Beweis galt dem Fehler des Modells, nicht der Anlage.</translation>
    </message>
    <message>
      <source>Press Show on the corner's card to see where runs leave.</source>
      <translation>Drücken Sie auf der Karte „corner“ Zeigen, um zu sehen, wo Läufe austreten.</translation>
    </message>
    <message>
      <source>The card is under Invariants.</source>
      <translation>Die Karte steht unter Invarianten.</translation>
    </message>
    <message>
      <source>Settle ①, ② and ③ before you trust an invariant.</source>
      <translation>Klären Sie ①, ② und ③, bevor Sie einer Invariante trauen.</translation>
    </message>
    <message>
      <source>The first derivative is not enough</source>
      <translation>Die erste Ableitung genügt nicht</translation>
    </message>
    <message>
      <source>On the edge of the set y^3 &lt;= 0 the derivative of y^3 is 0, so it seems that no run can leave. Start one below the edge.</source>
      <translation>Auf dem Rand der Menge y^3 &lt;= 0 ist die Ableitung von y^3 null, also scheint kein Lauf austreten zu können. Starten Sie einen unterhalb des Randes.</translation>
    </message>
    <message>
      <source>Click a little below the horizontal axis.</source>
      <translation>Klicken Sie etwas unterhalb der waagerechten Achse.</translation>
    </message>
    <message>
      <source>It leaves. The first and second derivatives vanish on the edge, but the third is positive.</source>
      <translation>Er tritt aus. Die erste und die zweite Ableitung verschwinden auf dem Rand, aber die dritte ist positiv.</translation>
    </message>
    <message>
      <source>Switchplane looks at as many derivatives as it takes. Press Show on the claim's card.</source>
      <translation>Switchplane betrachtet so viele Ableitungen wie nötig. Drücken Sie auf der Karte der Aussage Zeigen.</translation>
    </message>
    <message>
      <source>The details button on the card lists the derivatives.</source>
      <translation>Der Knopf für Einzelheiten auf der Karte listet die Ableitungen auf.</translation>
    </message>
    <message>
      <source>The whole edge fails, although the first derivative is 0 all along it.</source>
      <translation>Der ganze Rand scheitert, obwohl die erste Ableitung dort überall null ist.</translation>
    </message>
    <message>
      <source>Change the rate of y so that the set becomes invariant.</source>
      <translation>Ändern Sie die Rate von y so, dass die Menge invariant wird.</translation>
    </message>
    <message>
      <source>Try -y, or -x^2.</source>
      <translation>Versuchen Sie -y oder -x^2.</translation>
    </message>
    <message>
      <source>A derivative of 0 decides nothing. The first one that is not 0 does.</source>
      <translation>Eine Ableitung von null entscheidet nichts. Die erste, die nicht null ist, entscheidet.</translation>
    </message>
    <message>
      <source>Stable modes, unstable system</source>
      <translation>Stabile Modi, instabiles System</translation>
    </message>
    <message>
      <source>Each mode spirals inward. Edit the signal so that a run from within the unit circle ends more than 3 from the origin.</source>
      <translation>Jeder Modus dreht nach innen. Ändern Sie das Signal so, dass ein Lauf aus dem Einheitskreis mehr als 3 vom Ursprung entfernt endet.</translation>
    </message>
    <message>
      <source>Switch whenever the run crosses an axis, about every 1.1 time units. While it plays, the keys 1 and 2 switch.</source>
      <translation>Schalten Sie um, sobald der Lauf eine Achse kreuzt, etwa alle 1,1 Zeiteinheiten. Beim Abspielen schalten die Tasten 1 und 2.</translation>
    </message>
    <message>
      <source>Each mode moves outward for part of its turn, and the signal uses only those parts.</source>
      <translation>Jeder Modus bewegt sich auf einem Teil seines Umlaufs nach außen, und das Signal nutzt nur diese Teile.</translation>
    </message>
    <message>
      <source>Press Analyse, under Stability.</source>
      <translation>Drücken Sie unter Stabilität auf Analysieren.</translation>
    </message>
    <message>
      <source>Its key is F9.</source>
      <translation>Die Taste dafür ist F9.</translation>
    </message>
    <message>
      <source>A diverging signal was found and checked: the system is unstable.</source>
      <translation>Ein divergentes Signal wurde gefunden und geprüft: Das System ist instabil.</translation>
    </message>
    <message>
      <source>Switch by state instead. Give each mode the quadrants in which it moves inward, and analyse again.</source>
      <translation>Schalten Sie stattdessen nach Zustand um. Geben Sie jedem Modus die Quadranten, in denen er nach innen läuft, und analysieren Sie erneut.</translation>
    </message>
    <message>
      <source>Give A the domain x1*x2 &lt;= 0, and B the domain x1*x2 &gt;= 0.</source>
      <translation>Geben Sie A das Gebiet x1*x2 &lt;= 0 und B das Gebiet x1*x2 &gt;= 0.</translation>
    </message>
    <message>
      <source>Stability belongs to the modes and the rule together.</source>
      <translation>Stabilität ist eine Eigenschaft von Modi und Schaltregel zusammen.</translation>
    </message>
    <message>
      <source>Slow switching</source>
      <translation>Langsames Umschalten</translation>
    </message>
    <message>
      <source>Each spiral must now be followed for at least the dwell time tau. Press Analyse, under Stability.</source>
      <translation>Jeder Spirale muss man nun mindestens die Verweilzeit tau lang folgen. Drücken Sie unter Stabilität auf Analysieren.</translation>
    </message>
    <message>
      <source>This dwell time is too short: a signal still diverges.</source>
      <translation>Diese Verweilzeit ist zu kurz: Ein Signal divergiert noch.</translation>
    </message>
    <message>
      <source>Press Bound the dwell time.</source>
      <translation>Drücken Sie Verweilzeit eingrenzen.</translation>
    </message>
    <message>
      <source>The button is under Stability.</source>
      <translation>Der Knopf steht unter Stabilität.</translation>
    </message>
    <message>
      <source>Both bounds are proved, and the least safe dwell time lies between them.</source>
      <translation>Beide Schranken sind bewiesen, und die kleinste sichere Verweilzeit liegt dazwischen.</translation>
    </message>
    <message>
      <source>Raise tau above the upper bound, and analyse again.</source>
      <translation>Heben Sie tau über die obere Schranke und analysieren Sie erneut.</translation>
    </message>
    <message>
      <source>2.5 is enough.</source>
      <translation>2.5 genügt.</translation>
    </message>
    <message>
      <source>A switch may raise the Lyapunov function, but each stay lowers it by more.</source>
      <translation>Eine Umschaltung kann die Ljapunow-Funktion anheben, aber jedes Verweilen senkt sie stärker.</translation>
    </message>
    <message>
      <source>Both modes are saddles, and they take turns. Start a run.</source>
      <translation>Beide Modi sind Sättel und wechseln sich ab. Starten Sie einen Lauf.</translation>
    </message>
    <message>
      <source>Click anywhere but at the origin.</source>
      <translation>Klicken Sie irgendwohin, nur nicht auf den Ursprung.</translation>
    </message>
    <message>
      <source>With long turns each saddle has time to throw the run outward.</source>
      <translation>Bei langen Abschnitten hat jeder Sattel Zeit, den Lauf nach außen zu werfen.</translation>
    </message>
    <message>
      <source>Shorten the turns until the run comes home.</source>
      <translation>Verkürzen Sie die Abschnitte, bis der Lauf zum Ursprung zurückkehrt.</translation>
    </message>
    <message>
      <source>Drag the slider of turn to the left.</source>
      <translation>Ziehen Sie den Schieber von turn nach links.</translation>
    </message>
    <message>
      <source>Fast switching follows the average of the two fields, and the average is stable.</source>
      <translation>Schnelles Umschalten folgt dem Mittel der beiden Felder, und das Mittel ist stabil.</translation>
    </message>
    <message>
      <source>The matrix of one period, rigorously enclosed, shrinks every state in the long run.</source>
      <translation>Die streng eingeschlossene Matrix einer Periode lässt auf Dauer jeden Zustand schrumpfen.</translation>
    </message>
    <message>
      <source>Zeno behaviour and blow-up</source>
      <translation>Zeno-Verhalten und Explosion</translation>
    </message>
    <message>
      <source>One hose fills two leaking tanks, and moves when the other tank is empty. Start a run where both levels are positive.</source>
      <translation>Ein Schlauch füllt zwei lecke Tanks und wechselt, wenn der andere leer ist. Starten Sie einen Lauf, wo beide Pegel positiv sind.</translation>
    </message>
    <message>
      <source>Click inside the hatched quadrant.</source>
      <translation>Klicken Sie in den schraffierten Quadranten.</translation>
    </message>
    <message>
      <source>Each stay is half as long as the one before, so infinitely many switches fit into a finite time.</source>
      <translation>Jedes Verweilen ist halb so lang wie das vorige, also passen unendlich viele Wechsel in eine endliche Zeit.</translation>
    </message>
    <message>
      <source>Open the Events tab to see the times pile up.</source>
      <translation>Öffnen Sie den Reiter Ereignisse, um zu sehen, wie sich die Zeiten häufen.</translation>
    </message>
    <message>
      <source>The tabs are below the plane.</source>
      <translation>Die Reiter sind unter der Ebene.</translation>
    </message>
    <message>
      <source>Time never passes the limit. An invariant of such a model says nothing about what comes after.</source>
      <translation>Die Zeit überschreitet den Grenzwert nie. Eine Invariante eines solchen Modells sagt nichts über das Danach.</translation>
    </message>
    <message>
      <source>Time can also end without any switch. Give x the rate x^2 + 1 in mode A.</source>
      <translation>Die Zeit kann auch ohne jede Umschaltung enden. Geben Sie x im Modus A die Rate x^2 + 1.</translation>
    </message>
    <message>
      <source>The run must reach infinity before y reaches 0, so it may need a higher start.</source>
      <translation>Der Lauf muss das Unendliche erreichen, bevor y null wird; vielleicht braucht er einen höheren Start.</translation>
    </message>
    <message>
      <source>The state escapes in finite time. Like Zeno behaviour, this ends the run early.</source>
      <translation>Der Zustand entweicht in endlicher Zeit. Wie Zeno-Verhalten beendet das den Lauf vorzeitig.</translation>
    </message>
  </context>
</TS>
