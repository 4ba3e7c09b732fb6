<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de" sourcelanguage="en">
<context>
    <name>DrawTool</name>
    <message>
        <source>Click the next corner, or type a length and press Enter. Double-click or Enter ends; Backspace takes one back.</source>
        <translation>Nächste Ecke anklicken oder Länge eintippen und Eingabe drücken. Doppelklick oder Eingabe beendet, Rücktaste nimmt eine zurück.</translation>
    </message>
    <message>
        <source>Click the far corner, or type a size such as 12x8 and press Enter. Esc cancels.</source>
        <translation>Gegenüberliegende Ecke anklicken oder Größe wie 12x8 eintippen und Eingabe drücken. Esc bricht ab.</translation>
    </message>
    <message>
        <source>Click the other end, or type a length and press Enter. Esc cancels.</source>
        <translation>Anderes Ende anklicken oder Länge eintippen und Eingabe drücken. Esc bricht ab.</translation>
    </message>
    <message>
        <source>%1▏m</source>
        <translation>%1▏m</translation>
    </message>
    <message>
        <source>%1 × %2 m</source>
        <translation>%1 × %2 m</translation>
    </message>
    <message>
        <source>radius %1 m</source>
        <translation>Radius %1 m</translation>
    </message>
    <message>
        <source>%1 m, %2°</source>
        <translation>%1 m; %2°</translation>
    </message>
</context>
<context>
    <name>Examples</name>
    <message>
        <source>Beach</source>
        <translation>Strand</translation>
    </message>
    <message>
        <source>5,000 people leave a beach through seven gates and two streets. After Experiment 2 of Makinoshima and Oishi (2022).</source>
        <translation>5.000 Personen verlassen einen Strand durch sieben Tore und zwei Straßen. Nach Experiment 2 von Makinoshima und Oishi (2022).</translation>
    </message>
    <message>
        <source>Bottleneck</source>
        <translation>Engstelle</translation>
    </message>
    <message>
        <source>75 people leave through a 0.5 m door. The layout of an experiment at Forschungszentrum Jülich (doi:10.34735/ped.2018.1).</source>
        <translation>75 Personen gehen durch eine Tür von 0,5 m. Der Aufbau eines Experiments am Forschungszentrum Jülich (doi:10.34735/ped.2018.1).</translation>
    </message>
    <message>
        <source>Grand Central</source>
        <translation>Grand Central</translation>
    </message>
    <message>
        <source>The main concourse, learned from 1,000 s of the tracks of Yi, Li and Wang (2015), in their coordinates.</source>
        <translation>Die Haupthalle, gelernt aus 1.000 s der Spuren von Yi, Li und Wang (2015), in deren Koordinaten.</translation>
    </message>
    <message>
        <source>Station</source>
        <translation>Bahnhof</translation>
    </message>
    <message>
        <source>Four trains empty over two platforms, up the stairs and through the ticket gates.</source>
        <translation>Vier Züge leeren sich über zwei Bahnsteige, die Treppen hinauf und durch die Sperren.</translation>
    </message>
    <message>
        <source>Two exits</source>
        <translation>Zwei Ausgänge</translation>
    </message>
    <message>
        <source>1,000 people cross a hall, and 70% of them take the left exit. After Experiment 1 of Makinoshima and Oishi (2022).</source>
        <translation>1.000 Personen durchqueren eine Halle, 70&#xa0;% nehmen den linken Ausgang. Nach Experiment 1 von Makinoshima und Oishi (2022).</translation>
    </message>
    <message>
        <source>Metro</source>
        <translation>U-Bahn</translation>
    </message>
    <message>
        <source>Six trains on two platforms, two levels under the street, with escalators, lifts and ticket gates.</source>
        <translation>Sechs Züge an zwei Bahnsteigen, zwei Ebenen unter der Straße, mit Fahrtreppen, Aufzügen und Sperren.</translation>
    </message>
    <message>
        <source>Stadium</source>
        <translation>Stadion</translation>
    </message>
    <message>
        <source>50,000 people leave two tiers by 22 flights of stairs and eight banks of turnstiles, which count them.</source>
        <translation>50.000 Personen verlassen zwei Ränge über 22 Treppen und acht Reihen von Drehkreuzen, die sie zählen.</translation>
    </message>
</context>
<context>
    <name>Fields</name>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Description</source>
        <translation>Beschreibung</translation>
    </message>
    <message>
        <source>Time limit</source>
        <translation>Zeitlimit</translation>
    </message>
    <message>
        <source>Runs are cut off here.</source>
        <translation>Läufe werden hier abgebrochen.</translation>
    </message>
    <message>
        <source>Background image</source>
        <translation>Hintergrundbild</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Datei</translation>
    </message>
    <message>
        <source>Lower left</source>
        <translation>Unten links</translation>
    </message>
    <message>
        <source>One pixel is</source>
        <translation>Ein Pixel ist</translation>
    </message>
    <message>
        <source>Opacity</source>
        <translation>Deckkraft</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Größe</translation>
    </message>
    <message>
        <source>Centre</source>
        <translation>Mitte</translation>
    </message>
    <message>
        <source>Radius</source>
        <translation>Radius</translation>
    </message>
    <message>
        <source>Thickness</source>
        <translation>Dicke</translation>
    </message>
    <message>
        <source>Low: cameras see over it</source>
        <translation>Niedrig: Kameras sehen darüber</translation>
    </message>
    <message>
        <source>From</source>
        <comment>of a range</comment>
        <translation>Von</translation>
    </message>
    <message>
        <source>To</source>
        <comment>of a range</comment>
        <translation>Bis</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Von</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Bis</translation>
    </message>
    <message>
        <source>Until</source>
        <translation>Bis</translation>
    </message>
    <message>
        <source>Depth</source>
        <translation>Tiefe</translation>
    </message>
    <message>
        <source>How deep a passage the gate cuts.</source>
        <translation>Wie tief der Durchgang ist, den das Tor schneidet.</translation>
    </message>
    <message>
        <source>Shut</source>
        <translation>Geschlossen</translation>
    </message>
    <message>
        <source>When shut</source>
        <translation>Wenn zu</translation>
    </message>
    <message>
        <source>People wait</source>
        <translation>Personen warten</translation>
    </message>
    <message>
        <source>People go round</source>
        <translation>Personen weichen aus</translation>
    </message>
    <message>
        <source>At the start</source>
        <translation>Zu Beginn</translation>
    </message>
    <message>
        <source>People who stand here when the run begins.</source>
        <translation>Personen, die zu Beginn des Laufs hier stehen.</translation>
    </message>
    <message>
        <source>Bursts</source>
        <translation>Schübe</translation>
    </message>
    <message>
        <source>Groups on a timetable, such as trains.</source>
        <translation>Gruppen nach Fahrplan, etwa Züge.</translation>
    </message>
    <message>
        <source>Steady arrivals</source>
        <translation>Stetiger Zustrom</translation>
    </message>
    <message>
        <source>People who come in at random, at a mean rate.</source>
        <translation>Personen, die zufällig mit einer mittleren Rate kommen.</translation>
    </message>
    <message>
        <source>Destinations</source>
        <translation>Ziele</translation>
    </message>
    <message>
        <source>Weights of the exits. With all at 0, any exit may be taken.</source>
        <translation>Gewichte der Ausgänge. Sind alle 0, ist jeder Ausgang erlaubt.</translation>
    </message>
    <message>
        <source>First at</source>
        <translation>Erstmals bei</translation>
    </message>
    <message>
        <source>Size</source>
        <comment>of a group</comment>
        <translation>Größe</translation>
    </message>
    <message>
        <source>Over</source>
        <translation>Dauer</translation>
    </message>
    <message>
        <source>Times</source>
        <translation>Anzahl</translation>
    </message>
    <message>
        <source>Every</source>
        <translation>Alle</translation>
    </message>
    <message>
        <source>Rate</source>
        <translation>Rate</translation>
    </message>
    <message>
        <source>Speed factor</source>
        <translation>Tempofaktor</translation>
    </message>
    <message>
        <source>Spread along</source>
        <translation>Streuung längs</translation>
    </message>
    <message>
        <source>The standard deviation of where people pass.</source>
        <translation>Die Standardabweichung der Orte, an denen Personen vorbeigehen.</translation>
    </message>
    <message>
        <source>Spread across</source>
        <translation>Streuung quer</translation>
    </message>
    <message>
        <source>Linked to</source>
        <translation>Verbunden mit</translation>
    </message>
    <message>
        <source>Route choice</source>
        <translation>Routenwahl</translation>
    </message>
    <message>
        <source>Among chains of waypoints. The lower a weight, the more people shun what it weighs.</source>
        <translation>Unter Ketten von Wegpunkten. Je kleiner ein Gewicht, desto mehr wird gemieden, was es bewertet.</translation>
    </message>
    <message>
        <source>Detour (α)</source>
        <translation>Umweg (α)</translation>
    </message>
    <message>
        <source>Turning (β)</source>
        <translation>Abbiegen (β)</translation>
    </message>
    <message>
        <source>Position</source>
        <translation>Position</translation>
    </message>
    <message>
        <source>Heading</source>
        <translation>Richtung</translation>
    </message>
    <message>
        <source>Anticlockwise from east.</source>
        <translation>Von Osten gegen den Uhrzeigersinn.</translation>
    </message>
    <message>
        <source>Field of view</source>
        <translation>Blickwinkel</translation>
    </message>
    <message>
        <source>Range</source>
        <translation>Reichweite</translation>
    </message>
    <message>
        <source>Counting noise</source>
        <translation>Zählfehler</translation>
    </message>
    <message>
        <source>Share missed</source>
        <translation>Anteil übersehen</translation>
    </message>
    <message>
        <source>False counts</source>
        <translation>Fehlzählungen</translation>
    </message>
    <message>
        <source>In each frame.</source>
        <translation>In jedem Bild.</translation>
    </message>
    <message>
        <source>Share of frames lost</source>
        <translation>Bildausfall</translation>
    </message>
    <message>
        <source>Cameras</source>
        <translation>Kameras</translation>
    </message>
    <message>
        <source>Counting</source>
        <translation>Zählung</translation>
    </message>
    <message>
        <source>Cell size</source>
        <translation>Zellgröße</translation>
    </message>
    <message>
        <source>Layout in use</source>
        <translation>Anordnung</translation>
    </message>
    <message>
        <source>Walking</source>
        <translation>Gehen</translation>
    </message>
    <message>
        <source>The truth walks differently</source>
        <translation>Die Realität geht anders</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modell</translation>
    </message>
    <message>
        <source>Power law</source>
        <translation>Potenzgesetz</translation>
    </message>
    <message>
        <source>Cellular automaton</source>
        <translation>Zellularautomat</translation>
    </message>
    <message>
        <source>ORCA</source>
        <translation>ORCA</translation>
    </message>
    <message>
        <source>Social force</source>
        <translation>Soziale Kräfte</translation>
    </message>
    <message>
        <source>Optimal steps</source>
        <translation>Optimale Schritte</translation>
    </message>
    <message>
        <source>Gradient navigation</source>
        <translation>Gradientennavigation</translation>
    </message>
    <message>
        <source>Rule</source>
        <translation>Regel</translation>
    </message>
    <message>
        <source>Least cost</source>
        <translation>Geringste Kosten</translation>
    </message>
    <message>
        <source>Nearest in a straight line</source>
        <translation>Kürzeste Luftlinie</translation>
    </message>
    <message>
        <source>Update</source>
        <translation>Reihenfolge</translation>
    </message>
    <message>
        <source>Shuffled</source>
        <translation>Gemischt</translation>
    </message>
    <message>
        <source>Sequential</source>
        <translation>Der Reihe nach</translation>
    </message>
    <message>
        <source>Parallel</source>
        <translation>Parallel</translation>
    </message>
    <message>
        <source>Reach</source>
        <translation>Wirkradius</translation>
    </message>
    <message>
        <source>Within this, people keep each other off.</source>
        <translation>Innerhalb davon halten Personen einander fern.</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>Gewicht</translation>
    </message>
    <message>
        <source>Of the cost of being near someone.</source>
        <translation>Der Kosten dafür, jemandem nahe zu sein.</translation>
    </message>
    <message>
        <source>Exits absorb people</source>
        <translation>Ausgänge nehmen Personen auf</translation>
    </message>
    <message>
        <source>Horizon for walls</source>
        <translation>Horizont für Wände</translation>
    </message>
    <message>
        <source>Strength of walls</source>
        <translation>Stärke der Wände</translation>
    </message>
    <message>
        <source>Range of walls</source>
        <translation>Wandreichweite</translation>
    </message>
    <message>
        <source>Foresight</source>
        <translation>Vorausschau</translation>
    </message>
    <message>
        <source>People leave room for where others will be after this time.</source>
        <translation>Personen lassen dort Platz, wo andere nach dieser Zeit sein werden.</translation>
    </message>
    <message>
        <source>Repulsion</source>
        <translation>Abstoßung</translation>
    </message>
    <message>
        <source>Repulsion of walls</source>
        <translation>Wandabstoßung</translation>
    </message>
    <message>
        <source>Reach of walls</source>
        <translation>Wandwirkradius</translation>
    </message>
    <message>
        <source>Directions</source>
        <translation>Richtungen</translation>
    </message>
    <message>
        <source>Step lengths</source>
        <translation>Schrittlängen</translation>
    </message>
    <message>
        <source>Queue avoiders</source>
        <translation>Staumeider</translation>
    </message>
    <message>
        <source>Mean speed</source>
        <translation>Mittleres Tempo</translation>
    </message>
    <message>
        <source>Speed spread</source>
        <translation>Tempostreuung</translation>
    </message>
    <message>
        <source>Time gap</source>
        <translation>Zeitlücke</translation>
    </message>
    <message>
        <source>Kept to the person ahead. A longer one lowers the flow through doors.</source>
        <translation>Zur Person davor. Eine längere senkt den Fluss durch Türen.</translation>
    </message>
    <message>
        <source>Strength</source>
        <translation>Stärke</translation>
    </message>
    <message>
        <source>Horizon</source>
        <translation>Horizont</translation>
    </message>
    <message>
        <source>Relaxation</source>
        <translation>Relaxation</translation>
    </message>
    <message>
        <source>Simulated truth</source>
        <translation>Simulierte Realität</translation>
    </message>
    <message>
        <source>How the crowd of a twin run really behaves. The filter never sees this.</source>
        <translation>Wie sich die Menge eines Zwillingslaufs wirklich verhält. Der Filter sieht das nie.</translation>
    </message>
    <message>
        <source>Exit shares</source>
        <translation>Anteile der Ausgänge</translation>
    </message>
    <message>
        <source>With all at 0, people take the nearest exit.</source>
        <translation>Sind alle 0, wird der nächste Ausgang genommen.</translation>
    </message>
    <message>
        <source>Gate shares</source>
        <translation>Anteile der Tore</translation>
    </message>
    <message>
        <source>With all at 0, people take the shortest way.</source>
        <translation>Sind alle 0, wird der kürzeste Weg genommen.</translation>
    </message>
    <message>
        <source>Setting off</source>
        <translation>Aufbruch</translation>
    </message>
    <message>
        <source>Of those who are there at the start.</source>
        <translation>Derer, die zu Beginn da sind.</translation>
    </message>
    <message>
        <source>Distribution</source>
        <translation>Verteilung</translation>
    </message>
    <message>
        <source>Normal</source>
        <translation>Normal</translation>
    </message>
    <message>
        <source>Uniform</source>
        <translation>Gleichverteilt</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>Mittelwert</translation>
    </message>
    <message>
        <source>Spread</source>
        <translation>Streuung</translation>
    </message>
    <message>
        <source>The standard deviation, or half the width.</source>
        <translation>Die Standardabweichung oder die halbe Breite.</translation>
    </message>
    <message>
        <source>Followers</source>
        <translation>Mitläufer</translation>
    </message>
    <message>
        <source>They go where most of those moving near them go.</source>
        <translation>Sie gehen dorthin, wohin die meisten in ihrer Nähe gehen.</translation>
    </message>
    <message>
        <source>Share</source>
        <translation>Anteil</translation>
    </message>
    <message>
        <source>At least</source>
        <translation>Mindestens</translation>
    </message>
    <message>
        <source>With fewer moving near them, they take the nearest exit.</source>
        <translation>Gehen weniger in ihrer Nähe, nehmen sie den nächsten Ausgang.</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>Filter</translation>
    </message>
    <message>
        <source>Particles</source>
        <translation>Partikel</translation>
    </message>
    <message>
        <source>The number of simulated crowds.</source>
        <translation>Die Zahl der simulierten Mengen.</translation>
    </message>
    <message>
        <source>Observe until</source>
        <translation>Beobachten bis</translation>
    </message>
    <message>
        <source>Stop observing a twin run</source>
        <translation>Zwillingslauf nur zeitweise sehen</translation>
    </message>
    <message>
        <source>Venue</source>
        <translation>Ort</translation>
    </message>
    <message>
        <source>An open one has no end to its crowd. If derived, it is open when steady arrivals last half an hour.</source>
        <translation>An einem offenen Ort endet die Menge nie. Automatisch ist er offen, wenn stetiger Zustrom eine halbe Stunde anhält.</translation>
    </message>
    <message>
        <source>Derived</source>
        <translation>Automatisch</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Offen</translation>
    </message>
    <message>
        <source>Closed</source>
        <translation>Geschlossen</translation>
    </message>
    <message>
        <source>Look ahead</source>
        <translation>Vorausblick</translation>
    </message>
    <message>
        <source>How far an open venue is forecast.</source>
        <translation>Wie weit ein offener Ort vorhergesagt wird.</translation>
    </message>
    <message>
        <source>Crowded from</source>
        <translation>Gedränge ab</translation>
    </message>
    <message>
        <source>An open venue&apos;s forecast says which zones may pass this.</source>
        <translation>Die Prognose eines offenen Orts nennt die Zonen, die dies überschreiten könnten.</translation>
    </message>
    <message>
        <source>Latents</source>
        <translation>Latente Größen</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Art</translation>
    </message>
    <message>
        <source>Of</source>
        <translation>Für</translation>
    </message>
    <message>
        <source>Against</source>
        <translation>Gegenüber</translation>
    </message>
    <message>
        <source>Prior</source>
        <translation>A-priori-Bereich</translation>
    </message>
    <message>
        <source>Drift</source>
        <translation>Drift</translation>
    </message>
    <message>
        <source>A second&apos;s change, as a share of the prior&apos;s width.</source>
        <translation>Die Änderung je Sekunde, als Anteil der Breite des A-priori-Bereichs.</translation>
    </message>
    <message>
        <source>Learned by</source>
        <translation>Gelernt von</translation>
    </message>
    <message>
        <source>Either method</source>
        <translation>Beiden Methoden</translation>
    </message>
    <message>
        <source>The default method</source>
        <translation>Standardmethode</translation>
    </message>
    <message>
        <source>The paper&apos;s method</source>
        <translation>Methode des Artikels</translation>
    </message>
    <message>
        <source>Exit preference</source>
        <translation>Ausgangswahl</translation>
    </message>
    <message>
        <source>Gate preference</source>
        <translation>Torwahl</translation>
    </message>
    <message>
        <source>Nearness</source>
        <translation>Nähe</translation>
    </message>
    <message>
        <source>Share under way</source>
        <translation>Anteil unterwegs</translation>
    </message>
    <message>
        <source>Pace</source>
        <translation>Tempo</translation>
    </message>
    <message>
        <source>Door capacity</source>
        <translation>Türkapazität</translation>
    </message>
    <message>
        <source>Arrival rate</source>
        <translation>Ankunftsrate</translation>
    </message>
    <message>
        <source>Floors</source>
        <translation>Flächen</translation>
    </message>
    <message>
        <source>Zones</source>
        <translation>Zonen</translation>
    </message>
    <message>
        <source>Spawn areas</source>
        <translation>Startbereiche</translation>
    </message>
    <message>
        <source>Obstacles</source>
        <translation>Hindernisse</translation>
    </message>
    <message>
        <source>Exits</source>
        <translation>Ausgänge</translation>
    </message>
    <message>
        <source>Gates</source>
        <translation>Tore</translation>
    </message>
    <message>
        <source>Waypoints</source>
        <translation>Wegpunkte</translation>
    </message>
    <message>
        <source>Say how sure its numbers are</source>
        <translation>Angeben, wie sicher die Zahlen sind</translation>
    </message>
    <message>
        <source>Off by up to</source>
        <translation>Abweichung bis zu</translation>
    </message>
    <message>
        <source>A share of its head count and of each burst, nine times in ten. Unless it is given, 0.15.</source>
        <translation>Ein Anteil der Personenzahl und jedes Schubs, in neun von zehn Fällen. Ohne Angabe 0,15.</translation>
    </message>
    <message>
        <source>Counters</source>
        <translation>Zähler</translation>
    </message>
    <message>
        <source>They count people across an exit, a gate or a line, or in a zone.</source>
        <translation>Sie zählen Personen an einem Ausgang, einem Tor oder einer Linie oder in einer Zone.</translation>
    </message>
    <message>
        <source>Burst</source>
        <translation>Schub</translation>
    </message>
    <message>
        <source>Its number, counting repeats. 0 is all of them.</source>
        <translation>Seine Nummer, Wiederholungen mitgezählt. 0 steht für alle.</translation>
    </message>
    <message>
        <source>Log-normal</source>
        <translation>Lognormal</translation>
    </message>
    <message>
        <source>What the filter learns. With none, they are derived from the layout: add one to list those, with their priors.</source>
        <translation>Was der Filter lernt. Ohne Angabe werden sie aus dem Plan abgeleitet; Hinzufügen listet diese mit ihren A-priori-Bereichen auf.</translation>
    </message>
    <message>
        <source>The ends of a uniform one, and the 5% and 95% points of the others.</source>
        <translation>Bei Gleichverteilung die Grenzen, sonst der 5-%- und der 95-%-Punkt.</translation>
    </message>
    <message>
        <source>Head count</source>
        <translation>Personenzahl</translation>
    </message>
    <message>
        <source>Size of bursts</source>
        <translation>Größe der Schübe</translation>
    </message>
    <message>
        <source>Delay of bursts</source>
        <translation>Verspätung der Schübe</translation>
    </message>
    <message>
        <source>Time to set off</source>
        <translation>Zeit bis zum Aufbruch</translation>
    </message>
    <message>
        <source>Spread of setting off</source>
        <translation>Streuung des Aufbruchs</translation>
    </message>
    <message>
        <source>Symmetry of setting off</source>
        <translation>Symmetrie des Aufbruchs</translation>
    </message>
    <message>
        <source>An area&apos;s time to set off</source>
        <translation>Aufbruchszeit eines Bereichs</translation>
    </message>
    <message>
        <source>Share in a second wave</source>
        <translation>Anteil der zweiten Welle</translation>
    </message>
    <message>
        <source>Delay of a second wave</source>
        <translation>Abstand der zweiten Welle</translation>
    </message>
    <message>
        <source>Spacing in queues</source>
        <translation>Abstand im Stau</translation>
    </message>
    <message>
        <source>Flow, last over first</source>
        <translation>Fluss, Ende zu Anfang</translation>
    </message>
    <message>
        <source>Share who skirt a queue</source>
        <translation>Anteil, der Staus umgeht</translation>
    </message>
    <message>
        <source>Say how many avoid queues</source>
        <translation>Angeben, wie viele Warteschlangen meiden</translation>
    </message>
    <message>
        <source>Share who change queues</source>
        <translation>Anteil, der die Schlange wechselt</translation>
    </message>
    <message>
        <source>1 only measures. Sand is about 0.5.</source>
        <translation>1 misst nur. Sand hat etwa 0,5.</translation>
    </message>
    <message>
        <source>The share who change to a door or an exit that gets them out sooner. If the box is not ticked, 0.7; or 0 where shares say which ways people take.</source>
        <translation>Der Anteil, der zu einer Tür oder einem Ausgang wechselt, der schneller hinausführt. Ohne Häkchen 0,7; oder 0, wo Anteile die Wege vorgeben.</translation>
    </message>
    <message>
        <source>Rate of gates</source>
        <translation>Rate der Tore</translation>
    </message>
    <message>
        <source>Storey</source>
        <translation>Geschoss</translation>
    </message>
    <message>
        <source>Stops at</source>
        <translation>Hält in</translation>
    </message>
    <message>
        <source>With none ticked, it stops at all.</source>
        <translation>Ohne Häkchen hält er überall.</translation>
    </message>
    <message>
        <source>Elevation</source>
        <translation>Höhenlage</translation>
    </message>
    <message>
        <source>Direction</source>
        <translation>Richtung</translation>
    </message>
    <message>
        <source>Stairs</source>
        <translation>Treppe</translation>
    </message>
    <message>
        <source>Ramp</source>
        <translation>Rampe</translation>
    </message>
    <message>
        <source>Escalator</source>
        <translation>Fahrtreppe</translation>
    </message>
    <message>
        <source>Travelator</source>
        <translation>Fahrsteig</translation>
    </message>
    <message>
        <source>Both ways</source>
        <translation>Beide Richtungen</translation>
    </message>
    <message>
        <source>Up</source>
        <translation>Aufwärts</translation>
    </message>
    <message>
        <source>Down</source>
        <translation>Abwärts</translation>
    </message>
    <message>
        <source>Lower end</source>
        <translation>Unteres Ende</translation>
    </message>
    <message>
        <source>Upper end</source>
        <translation>Oberes Ende</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Tempo</translation>
    </message>
    <message>
        <source>Of the belt, along its slope.</source>
        <translation>Des Bandes, entlang der Neigung.</translation>
    </message>
    <message>
        <source>It has a rate of its own</source>
        <translation>Mit eigener Rate</translation>
    </message>
    <message>
        <source>Spread of service</source>
        <translation>Streuung der Abfertigung</translation>
    </message>
    <message>
        <source>The standard deviation of one person&apos;s time, over its mean.</source>
        <translation>Die Standardabweichung der Zeit einer Person, geteilt durch ihr Mittel.</translation>
    </message>
    <message>
        <source>One way</source>
        <translation>Nur eine Richtung</translation>
    </message>
    <message>
        <source>Shuts after a number of people</source>
        <translation>Schließt nach einer Personenzahl</translation>
    </message>
    <message>
        <source>After</source>
        <translation>Nach</translation>
    </message>
    <message>
        <source>Shuts while a zone is full</source>
        <translation>Schließt, solange eine Zone voll ist</translation>
    </message>
    <message>
        <source>Zone</source>
        <translation>Zone</translation>
    </message>
    <message>
        <source>Full at</source>
        <translation>Voll bei</translation>
    </message>
    <message>
        <source>Takes</source>
        <translation>Fasst</translation>
    </message>
    <message>
        <source>As people really fill it: about 80% of its plate.</source>
        <translation>So, wie er wirklich gefüllt wird: etwa 80 % der Angabe auf dem Schild.</translation>
    </message>
    <message>
        <source>Lost at a stop</source>
        <translation>Verlust je Halt</translation>
    </message>
    <message>
        <source>To the doors, and to slowing down.</source>
        <translation>Durch die Türen und das Abbremsen.</translation>
    </message>
    <message>
        <source>It is a train</source>
        <translation>Ist ein Zug</translation>
    </message>
    <message>
        <source>Timetable</source>
        <translation>Fahrplan</translation>
    </message>
    <message>
        <source>The spawn area whose bursts are the trains, and those who get off.</source>
        <translation>Der Startbereich, dessen Schübe die Züge und ihre Aussteiger sind.</translation>
    </message>
    <message>
        <source>Dwell time</source>
        <translation>Haltezeit</translation>
    </message>
    <message>
        <source>Room for</source>
        <translation>Platz für</translation>
    </message>
    <message>
        <source>Those who get on.</source>
        <translation>Die Einsteiger.</translation>
    </message>
    <message>
        <source>Doors</source>
        <translation>Türen</translation>
    </message>
    <message>
        <source>Each door passes</source>
        <translation>Durchsatz je Tür</translation>
    </message>
    <message>
        <source>Serves at once</source>
        <translation>Bedient zugleich</translation>
    </message>
    <message>
        <source>Stops on the way</source>
        <translation>Halte unterwegs</translation>
    </message>
    <message>
        <source>The share of its people who call at each.</source>
        <translation>Der Anteil seiner Personen, der dort hält.</translation>
    </message>
    <message>
        <source>Kinds of people</source>
        <translation>Personenarten</translation>
    </message>
    <message>
        <source>A spawn area mixes them by weights. With all at 0, people walk as the Crowd tab says.</source>
        <translation>Ein Startbereich mischt sie nach Gewichten. Sind alle 0, gehen die Personen wie im Reiter Menge angegeben.</translation>
    </message>
    <message>
        <source>Can take stairs and escalators</source>
        <translation>Kann Treppen und Fahrtreppen benutzen</translation>
    </message>
    <message>
        <source>Some are in groups</source>
        <translation>Manche sind in Gruppen</translation>
    </message>
    <message>
        <source>Areas with their own time to set off</source>
        <translation>Bereiche mit eigener Aufbruchszeit</translation>
    </message>
    <message>
        <source>Level of service</source>
        <translation>Qualitätsstufe</translation>
    </message>
    <message>
        <source>Which of Fruin&apos;s tables holds here.</source>
        <translation>Welche von Fruins Tabellen hier gilt.</translation>
    </message>
    <message>
        <source>Walkway</source>
        <translation>Gehweg</translation>
    </message>
    <message>
        <source>Queue</source>
        <translation>Warteschlange</translation>
    </message>
    <message>
        <source>Stops</source>
        <translation>Halte</translation>
    </message>
    <message>
        <source>Stairs and escalators</source>
        <translation>Treppen und Fahrtreppen</translation>
    </message>
    <message>
        <source>Lifts</source>
        <translation>Aufzüge</translation>
    </message>
    <message>
        <source>Set its range</source>
        <translation>Reichweite festlegen</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Höhe</translation>
    </message>
    <message>
        <source>Give it a height</source>
        <translation>Höhe angeben</translation>
    </message>
    <message>
        <source>Tilt</source>
        <translation>Neigung</translation>
    </message>
    <message>
        <source>Below the horizon.</source>
        <translation>Unter dem Horizont.</translation>
    </message>
    <message>
        <source>Pixels</source>
        <translation>Pixel</translation>
    </message>
    <message>
        <source>The width and height of its picture.</source>
        <translation>Breite und Höhe des Bildes.</translation>
    </message>
    <message>
        <source>Price</source>
        <translation>Preis</translation>
    </message>
    <message>
        <source>Installed, in any one currency.</source>
        <translation>Mit Einbau, in einer beliebigen Währung.</translation>
    </message>
    <message>
        <source>Give it a price</source>
        <translation>Preis angeben</translation>
    </message>
    <message>
        <source>Kinds of sensor</source>
        <translation>Sensorarten</translation>
    </message>
    <message>
        <source>What the tools draw, and what a budget can buy. With none, the ready-made ones.</source>
        <translation>Was die Werkzeuge zeichnen und was ein Budget kaufen kann. Ohne Angabe die vorgefertigten.</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>Typ</translation>
    </message>
    <message>
        <source>Camera</source>
        <translation>Kamera</translation>
    </message>
    <message>
        <source>Looks straight down</source>
        <translation>Blickt senkrecht nach unten</translation>
    </message>
    <message>
        <source>Counts across a line</source>
        <translation>Zählt an einer Linie</translation>
    </message>
    <message>
        <source>Counts in a zone</source>
        <translation>Zählt in einer Zone</translation>
    </message>
    <message>
        <source>Ideal camera</source>
        <translation>Ideale Kamera</translation>
    </message>
    <message>
        <source>Mounted</source>
        <translation>Montage</translation>
    </message>
    <message>
        <source>On walls</source>
        <translation>An Wänden</translation>
    </message>
    <message>
        <source>At gates, exits</source>
        <translation>An Toren, Ausgängen</translation>
    </message>
    <message>
        <source>Anywhere</source>
        <translation>Überall</translation>
    </message>
    <message>
        <source>In a zone</source>
        <translation>In einer Zone</translation>
    </message>
    <message>
        <source>Lowest</source>
        <translation>Niedrigste Höhe</translation>
    </message>
    <message>
        <source>Highest</source>
        <translation>Größte Höhe</translation>
    </message>
    <message>
        <source>Span</source>
        <translation>Spannweite</translation>
    </message>
    <message>
        <source>The width that one covers, or how far an ideal camera sees.</source>
        <translation>Die Breite, die einer abdeckt, oder wie weit eine ideale Kamera sieht.</translation>
    </message>
    <message>
        <source>Detector</source>
        <translation>Detektor</translation>
    </message>
    <message>
        <source>Assumptions, for cameras that have a height. Ask their maker.</source>
        <translation>Annahmen für Kameras mit einer Höhe. Fragen Sie den Hersteller.</translation>
    </message>
    <message>
        <source>Finds half at</source>
        <translation>Findet 50 % bei</translation>
    </message>
    <message>
        <source>Below this, floor counts as unseen.</source>
        <translation>Darunter gilt der Boden als ungesehen.</translation>
    </message>
    <message>
        <source>Finds 95% at</source>
        <translation>Findet 95 % bei</translation>
    </message>
    <message>
        <source>Must see the top</source>
        <translation>Sichtbar von oben</translation>
    </message>
    <message>
        <source>Of each person, to count them.</source>
        <translation>So viel von jeder Person muss zu sehen sein, um sie zu zählen.</translation>
    </message>
    <message>
        <source>Body width</source>
        <translation>Körperbreite</translation>
    </message>
    <message>
        <source>Of what hides another&apos;s face.</source>
        <translation>Dessen, was ein fremdes Gesicht verdeckt.</translation>
    </message>
    <message>
        <source>Body height</source>
        <translation>Körpergröße</translation>
    </message>
    <message>
        <source>Height spread</source>
        <translation>Streuung der Größe</translation>
    </message>
    <message>
        <source>The standard deviation.</source>
        <translation>Die Standardabweichung.</translation>
    </message>
    <message>
        <source>Sensor layouts</source>
        <translation>Sensoranordnungen</translation>
    </message>
    <message>
        <source>Named sets of cameras and counters.</source>
        <translation>Benannte Gruppen von Kameras und Zählern.</translation>
    </message>
    <message>
        <source>With none, sensors outside any layout are used; with no such sensor, the whole floor is seen.</source>
        <translation>Ohne Auswahl gelten die Sensoren außerhalb jeder Anordnung; gibt es keine, wird der ganze Boden gesehen.</translation>
    </message>
    <message>
        <source>Say how late its bursts may be</source>
        <translation>Angeben, wie spät die Schübe sein können</translation>
    </message>
    <message>
        <source>Late by up to</source>
        <translation>Verspätet um bis zu</translation>
    </message>
    <message>
        <source>19 times in 20.</source>
        <translation>In 19 von 20 Fällen.</translation>
    </message>
    <message>
        <source>Alerts</source>
        <translation>Alarme</translation>
    </message>
    <message>
        <source>One is raised when a zone is likely enough to reach a limit soon enough.</source>
        <translation>Ein Alarm wird ausgelöst, wenn eine Zone wahrscheinlich genug und bald genug einen Grenzwert erreicht.</translation>
    </message>
    <message>
        <source>Measure</source>
        <translation>Messgröße</translation>
    </message>
    <message>
        <source>People/m²</source>
        <translation>Pers./m²</translation>
    </message>
    <message>
        <source>Limit</source>
        <translation>Grenzwert</translation>
    </message>
    <message>
        <source>Chance</source>
        <translation>Wahrscheinlichkeit</translation>
    </message>
    <message>
        <source>Within</source>
        <translation>Innerhalb von</translation>
    </message>
    <message>
        <source>What advice may propose</source>
        <translation>Was empfohlen werden darf</translation>
    </message>
    <message>
        <source>With nothing here, anything.</source>
        <translation>Ohne Eintrag alles.</translation>
    </message>
    <message>
        <source>Action</source>
        <translation>Maßnahme</translation>
    </message>
    <message>
        <source>At</source>
        <translation>Bei</translation>
    </message>
    <message>
        <source>With none, at any element.</source>
        <translation>Ohne Angabe bei jedem Element.</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>Send a share elsewhere</source>
        <translation>Einen Teil umleiten</translation>
    </message>
    <message>
        <source>Hold people back</source>
        <translation>Personen zurückhalten</translation>
    </message>
    <message>
        <source>Reverse</source>
        <translation>Umkehren</translation>
    </message>
    <message>
        <source>Open</source>
        <comment>a gate</comment>
        <translation>Öffnen</translation>
    </message>
    <message>
        <source>Say what silence means</source>
        <translation>Angeben, was Schweigen bedeutet</translation>
    </message>
    <message>
        <source>Silence means</source>
        <translation>Schweigen heißt</translation>
    </message>
    <message>
        <source>An outage</source>
        <translation>Ausfall</translation>
    </message>
    <message>
        <source>Nobody</source>
        <translation>Niemand</translation>
    </message>
    <message>
        <source>No change</source>
        <translation>Keine Änderung</translation>
    </message>
    <message>
        <source>Devices</source>
        <translation>Geräte</translation>
    </message>
    <message>
        <source>Ties the names in the readings to what they count.</source>
        <translation>Ordnet die Namen in den Messwerten dem zu, was sie zählen.</translation>
    </message>
    <message>
        <source>Counts</source>
        <translation>Zählt</translation>
    </message>
    <message>
        <source>Its directions</source>
        <translation>Seine Richtungen</translation>
    </message>
    <message>
        <source>Added up</source>
        <translation>Addiert</translation>
    </message>
    <message>
        <source>As the element&apos;s</source>
        <translation>Wie beim Element</translation>
    </message>
    <message>
        <source>The other way round</source>
        <translation>Umgekehrt</translation>
    </message>
    <message>
        <source>Mappings</source>
        <translation>Abbildungen</translation>
    </message>
    <message>
        <source>Where other makers&apos; messages keep their numbers.</source>
        <translation>Wo die Zahlen in den Nachrichten anderer Hersteller stehen.</translation>
    </message>
    <message>
        <source>Topic</source>
        <translation>Topic</translation>
    </message>
    <message>
        <source>For each</source>
        <translation>Für jedes</translation>
    </message>
    <message>
        <source>Device at</source>
        <translation>Gerät unter</translation>
    </message>
    <message>
        <source>Time at</source>
        <translation>Zeit unter</translation>
    </message>
    <message>
        <source>Start at</source>
        <translation>Beginn unter</translation>
    </message>
    <message>
        <source>Value at</source>
        <translation>Wert unter</translation>
    </message>
    <message>
        <source>It is</source>
        <translation>Es ist</translation>
    </message>
    <message>
        <source>A period&apos;s count</source>
        <translation>Zählung eines Zeitraums</translation>
    </message>
    <message>
        <source>A running total</source>
        <translation>Laufende Summe</translation>
    </message>
    <message>
        <source>A head count</source>
        <translation>Personenzahl</translation>
    </message>
    <message>
        <source>Forward</source>
        <translation>Vorwärts</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Rückwärts</translation>
    </message>
    <message>
        <source>It is turned</source>
        <translation>Es ist gedreht</translation>
    </message>
    <message>
        <source>Turned by</source>
        <translation>Gedreht um</translation>
    </message>
    <message>
        <source>Anticlockwise, about its lower left corner.</source>
        <translation>Gegen den Uhrzeigersinn, um die linke untere Ecke.</translation>
    </message>
    <message>
        <source>Its pixels are not square</source>
        <translation>Seine Pixel sind nicht quadratisch</translation>
    </message>
    <message>
        <source>Height over width</source>
        <translation>Höhe durch Breite</translation>
    </message>
    <message>
        <source>It has a place on Earth</source>
        <translation>Es hat einen Ort auf der Erde</translation>
    </message>
    <message>
        <source>Projection</source>
        <translation>Projektion</translation>
    </message>
    <message>
        <source>A code such as EPSG:25832, or a PROJ string.</source>
        <translation>Ein Code wie EPSG:25832 oder eine PROJ-Zeichenkette.</translation>
    </message>
    <message>
        <source>Origin</source>
        <translation>Ursprung</translation>
    </message>
    <message>
        <source>The easting and northing of (0, 0).</source>
        <translation>Rechts- und Hochwert von (0, 0).</translation>
    </message>
    <message>
        <source>Say how much its times vary</source>
        <translation>Angeben, wie stark die Zeiten streuen</translation>
    </message>
</context>
<context>
    <name>Message</name>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>people/s</source>
        <translation>Pers./s</translation>
    </message>
    <message>
        <source>people/m²</source>
        <translation>Pers./m²</translation>
    </message>
    <message>
        <source>people</source>
        <translation>Personen</translation>
    </message>
    <message>
        <source>It cannot be opened: %1. Check the name and the folder.</source>
        <translation>Die Datei lässt sich nicht öffnen: %1. Prüfen Sie Namen und Ordner.</translation>
    </message>
    <message>
        <source>It holds more than 1 GB. Cut it down to the part that you need.</source>
        <translation>Die Datei enthält mehr als 1 GB. Kürzen Sie sie auf den nötigen Teil.</translation>
    </message>
    <message>
        <source>A file of this size</source>
        <translation>Eine Datei dieser Größe</translation>
    </message>
    <message>
        <source>Cut it down to the part that you need.</source>
        <translation>Kürzen Sie sie auf den nötigen Teil.</translation>
    </message>
    <message>
        <source>%1 is a folder. Choose a file.</source>
        <translation>%1 ist ein Ordner. Wählen Sie eine Datei.</translation>
    </message>
    <message>
        <source>Cannot open %1: %2. Check the name and the folder.</source>
        <translation>%1 lässt sich nicht öffnen: %2. Prüfen Sie Namen und Ordner.</translation>
    </message>
    <message>
        <source>It cannot be read: %1.</source>
        <translation>Die Datei lässt sich nicht lesen: %1.</translation>
    </message>
    <message>
        <source>This is not a text file. Save or export it as text.</source>
        <translation>Das ist keine Textdatei. Speichern oder exportieren Sie sie als Text.</translation>
    </message>
    <message>
        <source>Cannot write %1: %2. Choose another place.</source>
        <translation>%1 lässt sich nicht schreiben: %2. Wählen Sie einen anderen Speicherort.</translation>
    </message>
    <message>
        <source>That would replace %1 itself. Choose another name.</source>
        <translation>Das würde %1 selbst ersetzen. Wählen Sie einen anderen Namen.</translation>
    </message>
    <message>
        <source>Cannot write %1. Name a file in a folder that you may write in.</source>
        <translation>%1 lässt sich nicht schreiben. Nennen Sie eine Datei in einem Ordner, in den Sie schreiben dürfen.</translation>
    </message>
    <message>
        <source>the disk is full</source>
        <translation>Der Datenträger ist voll</translation>
    </message>
    <message>
        <source>the disk is read-only</source>
        <translation>Der Datenträger ist schreibgeschützt</translation>
    </message>
    <message>
        <source>permission is denied</source>
        <translation>Die Berechtigung fehlt</translation>
    </message>
    <message>
        <source>there is no such file or folder</source>
        <translation>Datei oder Ordner nicht vorhanden</translation>
    </message>
    <message>
        <source>It is damaged or cut short. Make a new copy.</source>
        <translation>Die Datei ist beschädigt oder unvollständig. Kopieren Sie sie erneut.</translation>
    </message>
    <message>
        <source>%1 would need about %2 GB of memory, and %3 GB are free. %4</source>
        <translation>%1: Dafür sind etwa %2 GB Arbeitsspeicher nötig, frei sind %3 GB. %4</translation>
    </message>
    <message>
        <source>Out of memory. Use fewer particles or people, or a smaller file.</source>
        <translation>Der Arbeitsspeicher reicht nicht. Nehmen Sie weniger Partikel oder Personen oder eine kleinere Datei.</translation>
    </message>
    <message>
        <source>The run failed: %1</source>
        <translation>Der Lauf ist fehlgeschlagen: %1</translation>
    </message>
    <message>
        <source>Close other programs.</source>
        <translation>Schließen Sie andere Programme.</translation>
    </message>
    <message>
        <source>The drawing has over a million shapes, or a block that contains itself. Export only the layers that people walk among.</source>
        <translation>Die Zeichnung hat über eine Million Formen oder einen Block, der sich selbst enthält. Exportieren Sie nur die Layer, die für Fußgänger zählen.</translation>
    </message>
    <message>
        <source>In the unit that the file states, the plan is %1 m across. Choose another if that is wrong.</source>
        <translation>In der Einheit, die die Datei angibt, misst der Plan %1 m. Wählen Sie eine andere, falls das nicht stimmt.</translation>
    </message>
    <message>
        <source>The file states no unit. In %1, which was assumed, the plan is %2 m across.</source>
        <translation>Die Datei gibt keine Einheit an. In der angenommenen Einheit %1 misst der Plan %2 m.</translation>
    </message>
    <message>
        <source>paper space</source>
        <translation>Papierbereich</translation>
    </message>
    <message>
        <source>missing block</source>
        <translation>fehlender Block</translation>
    </message>
    <message>
        <source>Line %1: &quot;%2&quot; is not a number. Export the drawing again.</source>
        <translation>Zeile %1: „%2“ ist keine Zahl. Exportieren Sie die Zeichnung erneut.</translation>
    </message>
    <message>
        <source>The drawing stops before its end. Export or copy it again.</source>
        <translation>Die Zeichnung bricht vor ihrem Ende ab. Exportieren oder kopieren Sie sie erneut.</translation>
    </message>
    <message>
        <source>The table has no rows below its header.</source>
        <translation>Die Tabelle hat unter ihrer Kopfzeile keine Zeilen.</translation>
    </message>
    <message>
        <source>Standard input</source>
        <translation>Standardeingabe</translation>
    </message>
    <message>
        <source>Only counts in plain text can be followed. Start the feed with &quot;t,x,y,count&quot;, in UTF-8.</source>
        <translation>Nur Zählungen in reinem Text lassen sich verfolgen. Beginnen Sie den Datenstrom mit „t,x,y,count“, in UTF-8.</translation>
    </message>
    <message>
        <source>%1% of the observations lie outside the venue, first (%2, %3) on line %4. The floor spans x %5 to %6 and y %7 to %8 m. Check the units and the origin.</source>
        <translation>%1&#xa0;% der Beobachtungen liegen außerhalb des Orts, zuerst (%2; %3) in Zeile %4. Die Fläche reicht in x von %5 bis %6 und in y von %7 bis %8 m. Prüfen Sie Einheiten und Ursprung.</translation>
    </message>
    <message>
        <source>Line %1: the time is %2 s. Give seconds from the scenario&apos;s start, from 0 to %3.</source>
        <translation>Zeile %1: Die Zeit ist %2 s. Geben Sie Sekunden ab Beginn des Szenarios an, von 0 bis %3.</translation>
    </message>
    <message>
        <source>The counts are for cells of %1 m, and the scenario&apos;s are %2 m. Set the scenario&apos;s counting cell to %1.</source>
        <translation>Die Zählungen gelten für Zellen von %1 m, die des Szenarios messen %2 m. Setzen Sie die Zellgröße des Szenarios auf %1.</translation>
    </message>
    <message>
        <source>These tracks are in pixels. Turn them into metres first, with: throng read FILE --control-points FILE --out FILE</source>
        <translation>Diese Spuren sind in Pixeln. Rechnen Sie sie zuerst in Meter um, mit: throng read DATEI --control-points DATEI --out DATEI</translation>
    </message>
    <message>
        <source>A track lasts more than a day. Check the unit of the times.</source>
        <translation>Eine Spur dauert länger als einen Tag. Prüfen Sie die Zeiteinheit.</translation>
    </message>
    <message>
        <source>A table of this length</source>
        <translation>Eine Tabelle dieser Länge</translation>
    </message>
    <message>
        <source>The count column is empty. Export the table again, with its counts.</source>
        <translation>Die Spalte der Anzahl ist leer. Exportieren Sie die Tabelle erneut mit ihren Zählungen.</translation>
    </message>
    <message>
        <source>The times lie within one second of %1. Are they a spreadsheet&apos;s days? Give their unit (--time-unit day).</source>
        <translation>Die Zeiten liegen weniger als eine Sekunde von %1 entfernt. Sind es Tage einer Tabellenkalkulation? Geben Sie die Einheit an (--time-unit day).</translation>
    </message>
    <message>
        <source>The table ends before the start, %1. Give an earlier one.</source>
        <translation>Die Tabelle endet vor dem Beginn %1. Geben Sie einen früheren an.</translation>
    </message>
    <message>
        <source>These tracks are in pixels. Give four or more control points.</source>
        <translation>Diese Spuren sind in Pixeln. Geben Sie mindestens vier Passpunkte an.</translation>
    </message>
    <message>
        <source>Its run.json is not Throng&apos;s.</source>
        <translation>Die run.json stammt nicht von Throng.</translation>
    </message>
    <message>
        <source>A newer Throng saved it. Update Throng to open it.</source>
        <translation>Ein neueres Throng hat dies gespeichert. Aktualisieren Sie Throng, um es zu öffnen.</translation>
    </message>
    <message>
        <source>Cannot write to %1: %2 is not a folder that you may write in. Choose another place.</source>
        <translation>In %1 lässt sich nicht schreiben: %2 ist kein Ordner, in den Sie schreiben dürfen. Wählen Sie einen anderen Speicherort.</translation>
    </message>
    <message>
        <source>%1 already holds a %2 that is not from an earlier %3. Choose another folder, or move the file.</source>
        <translation>%1 enthält bereits eine Datei %2, die nicht von einem früheren „%3“ stammt. Wählen Sie einen anderen Ordner oder verschieben Sie die Datei.</translation>
    </message>
    <message>
        <source>The results were not saved in %1: %2. Choose another place.</source>
        <translation>Die Ergebnisse wurden nicht in %1 gespeichert: %2. Wählen Sie einen anderen Speicherort.</translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation>Die Datei ist leer.</translation>
    </message>
    <message>
        <source>The plan has no shape that could be a floor or a wall. Check its layers and its unit.</source>
        <translation>Der Plan hat keine Form, die eine Fläche oder Wand sein könnte. Prüfen Sie Layer und Einheit.</translation>
    </message>
    <message>
        <source>The replay data is damaged, or belongs to another scenario.</source>
        <translation>Die Wiedergabedaten sind beschädigt oder gehören zu einem anderen Szenario.</translation>
    </message>
    <message>
        <source>The start &quot;%1&quot; is no time. Give it as the table gives its times.</source>
        <translation>Der Beginn „%1“ ist keine Zeit. Geben Sie ihn so an wie die Zeiten der Tabelle.</translation>
    </message>
    <message>
        <source>Line %1 has %2 values where %3 are expected. Correct or remove the line.</source>
        <translation>Zeile %1 hat %2 Werte, erwartet sind %3. Korrigieren oder entfernen Sie die Zeile.</translation>
    </message>
    <message>
        <source>Line %1: %2 is &quot;%3&quot;, which is not a number. Correct or remove the line.</source>
        <translation>Zeile %1: %2 ist „%3“, also keine Zahl. Korrigieren oder entfernen Sie die Zeile.</translation>
    </message>
    <message>
        <source>Line %1: the frame &quot;%2&quot; is not a whole number. Write it without separators.</source>
        <translation>Zeile %1: Die Bildnummer „%2“ ist keine ganze Zahl. Schreiben Sie sie ohne Trennzeichen.</translation>
    </message>
    <message>
        <source>Line %1: a cell cannot hold %2 people. Correct or remove the line.</source>
        <translation>Zeile %1: Eine Zelle kann nicht %2 Personen enthalten. Korrigieren oder entfernen Sie die Zeile.</translation>
    </message>
    <message>
        <source>Cannot open the run in %1. %2</source>
        <translation>Der Lauf in %1 lässt sich nicht öffnen. %2</translation>
    </message>
    <message>
        <source>Line %1 has two columns for &quot;%2&quot;. Remove or rename one.</source>
        <translation>Zeile %1 hat zwei Spalten für „%2“. Entfernen Sie eine oder benennen Sie sie um.</translation>
    </message>
    <message>
        <source>No header was found that names the columns.</source>
        <translation>Es wurde keine Kopfzeile gefunden, die die Spalten benennt.</translation>
    </message>
    <message>
        <source>No header was found that names the columns: it has %1.</source>
        <translation>Es wurde keine Kopfzeile gefunden, die die Spalten benennt. Vorhanden sind: %1.</translation>
    </message>
    <message>
        <source>No header was found, so the table is taken for Jülich&apos;s id, frame, x and y. It needs its frame rate (--fps) and its unit of length (--unit).</source>
        <translation>Es wurde keine Kopfzeile gefunden, daher gilt das Jülicher Format mit id, frame, x und y. Nötig sind Bildrate (--fps) und Längeneinheit (--unit).</translation>
    </message>
    <message>
        <source>The table counts frames but gives no frame rate. Give one (--fps), or add a first line such as &quot;# framerate: 25&quot;.</source>
        <translation>Die Tabelle zählt Bilder, nennt aber keine Bildrate. Geben Sie eine an (--fps) oder ergänzen Sie eine erste Zeile wie „# framerate: 25“.</translation>
    </message>
    <message>
        <source>These people would walk at %1 m/s at most. Are the times in milliseconds (--time-unit), or frame numbers?</source>
        <translation>Diese Personen gingen höchstens %1 m/s. Sind die Zeiten in Millisekunden (--time-unit) oder Bildnummern?</translation>
    </message>
    <message>
        <source>These people would walk at %1 m/s. Is the unit of length %2 (--unit), or is the frame rate wrong?</source>
        <translation>Diese Personen gingen %1 m/s. Ist die Längeneinheit %2 (--unit), oder ist die Bildrate falsch?</translation>
    </message>
    <message>
        <source>Tracks of %1 people over %2 s, in pixels.</source>
        <translation>Spuren von %1 Personen über %2 s, in Pixeln.</translation>
    </message>
    <message>
        <source>Tracks of %1 people over %2 s, within x %3 to %4 and y %5 to %6 m.</source>
        <translation>Spuren von %1 Personen über %2 s, in x von %3 bis %4 und in y von %5 bis %6 m.</translation>
    </message>
    <message>
        <source>Counts of up to %1 people over %2 s, within x %3 to %4 and y %5 to %6 m.</source>
        <translation>Zählungen von bis zu %1 Personen über %2 s, in x von %3 bis %4 und in y von %5 bis %6 m.</translation>
    </message>
    <message>
        <source>Line %1 has no number for %2. Correct or remove the line.</source>
        <translation>In Zeile %1 fehlt die Zahl für %2. Korrigieren oder entfernen Sie die Zeile.</translation>
    </message>
    <message>
        <source>These are counts, and learning takes tracks. Give a table with the columns t, id, x and y.</source>
        <translation>Das sind Zählungen, zum Lernen braucht es aber Spuren. Geben Sie eine Tabelle mit den Spalten t, id, x und y an.</translation>
    </message>
    <message>
        <source>No header was found. Start the control points with &quot;u,v,x,y&quot;: pixels, and then metres.</source>
        <translation>Es wurde keine Kopfzeile gefunden. Beginnen Sie die Passpunkte mit „u,v,x,y“: erst Pixel, dann Meter.</translation>
    </message>
    <message>
        <source>This is not a Vadere scenario that can be read (%1). Save it again in Vadere.</source>
        <translation>Das ist kein lesbares Vadere-Szenario (%1). Speichern Sie es in Vadere erneut.</translation>
    </message>
    <message>
        <source>Line %1 is not valid WKT: %2 is expected near &quot;%3&quot;.</source>
        <translation>Zeile %1 ist kein gültiges WKT: Bei „%3“ wird %2 erwartet.</translation>
    </message>
    <message>
        <source>The tracks show fewer than two places where people come and go. Give a longer recording, or one that follows people for longer.</source>
        <translation>Die Spuren zeigen weniger als zwei Stellen, an denen Personen kommen und gehen. Nehmen Sie eine längere Aufzeichnung oder eine, die Personen länger verfolgt.</translation>
    </message>
    <message>
        <source>No two tracks pass the same place, so they show no floor. Give a longer recording, or a floor that you have drawn.</source>
        <translation>Keine zwei Spuren führen über dieselbe Stelle, daher zeigen sie keine Fläche. Nehmen Sie eine längere Aufzeichnung oder eine gezeichnete Fläche.</translation>
    </message>
    <message>
        <source>A perspective needs at least 4 control points, and there are %1. Add more.</source>
        <translation>Eine Perspektive braucht mindestens 4 Passpunkte, vorhanden sind %1. Fügen Sie weitere hinzu.</translation>
    </message>
    <message>
        <source>The control points lie on one line, or all but one do. Spread them over the floor.</source>
        <translation>Die Passpunkte liegen alle oder bis auf einen auf einer Geraden. Verteilen Sie sie über die Fläche.</translation>
    </message>
    <message>
        <source>No camera could see the control points so. Check whether two of them are swapped.</source>
        <translation>So kann keine Kamera die Passpunkte sehen. Prüfen Sie, ob zwei vertauscht sind.</translation>
    </message>
    <message>
        <source>Most tracks lie off the floor. They span x %1 to %2 and y %3 to %4 m. Draw the floor there, or let the tracks show it.</source>
        <translation>Die meisten Spuren liegen neben der Fläche. Sie reichen in x von %1 bis %2 und in y von %3 bis %4 m. Zeichnen Sie die Fläche dort oder lassen Sie sie aus den Spuren bestimmen.</translation>
    </message>
    <message>
        <source>Only %1 tracks last long enough in that period, and learning takes at least %2. Give a longer recording.</source>
        <translation>Nur %1 Spuren sind in diesem Zeitraum lang genug, zum Lernen braucht es mindestens %2. Nehmen Sie eine längere Aufzeichnung.</translation>
    </message>
    <message>
        <source>These people would walk at %1 m/s. Are the places in metres, and the times in seconds? Give control points for pixels, and the true frame rate for frames.</source>
        <translation>Diese Personen gingen %1 m/s. Sind die Orte in Metern und die Zeiten in Sekunden? Geben Sie für Pixel Passpunkte und für Bildnummern die wahre Bildrate an.</translation>
    </message>
    <message>
        <source>There is no zone &quot;%1&quot; to mount cameras in. Draw it, or use walls, gates or anywhere.</source>
        <translation>Es gibt keine Zone „%1“ für die Kameras. Zeichnen Sie sie oder verwenden Sie walls, gates oder anywhere.</translation>
    </message>
    <message>
        <source>There is no camera layout &quot;%1&quot;: the scenario has none.</source>
        <translation>Es gibt keine Kameraanordnung „%1“: Das Szenario hat keine.</translation>
    </message>
    <message>
        <source>There is no camera layout &quot;%1&quot;. Use one of %2.</source>
        <translation>Es gibt keine Kameraanordnung „%1“. Zur Wahl stehen: %2.</translation>
    </message>
    <message>
        <source>Recording %1 people beyond %2 s</source>
        <translation>%1 Personen über %2 s hinaus aufzeichnen</translation>
    </message>
    <message>
        <source>Lower the time limit.</source>
        <translation>Senken Sie das Zeitlimit.</translation>
    </message>
    <message>
        <source>There is no floor. Draw the area that people walk on.</source>
        <translation>Es gibt keine Fläche. Zeichnen Sie den Bereich, auf dem Personen gehen.</translation>
    </message>
    <message>
        <source>There is no exit. Draw one where people leave.</source>
        <translation>Es gibt keinen Ausgang. Zeichnen Sie einen dort, wo Personen hinausgehen.</translation>
    </message>
    <message>
        <source>There are no people. Add a spawn area that has some.</source>
        <translation>Es gibt keine Personen. Fügen Sie einen Startbereich mit Personen hinzu.</translation>
    </message>
    <message>
        <source>The spawn areas bring %1 people, and the limit is %2. Lower their numbers.</source>
        <translation>Die Startbereiche bringen %1 Personen, die Grenze liegt bei %2. Senken Sie die Zahlen.</translation>
    </message>
    <message>
        <source>The limits are %1 exits and %2 spawn areas. Merge some.</source>
        <translation>Die Grenzen liegen bei %1 Ausgängen und %2 Startbereichen. Fassen Sie einige zusammen.</translation>
    </message>
    <message>
        <source>An element has no name. Give it one.</source>
        <translation>Ein Element hat keinen Namen. Geben Sie ihm einen.</translation>
    </message>
    <message>
        <source>Two elements of one kind are called &quot;%1&quot;. Rename one.</source>
        <translation>Zwei Elemente derselben Art heißen „%1“. Benennen Sie eines um.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; refers to &quot;%2&quot;, which doesn&apos;t exist. Add it.</source>
        <translation>„%1“ verweist auf „%2“, das es nicht gibt. Fügen Sie es hinzu.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; refers to &quot;%2&quot;, which doesn&apos;t exist. Use one of %3.</source>
        <translation>„%1“ verweist auf „%2“, das es nicht gibt. Zur Wahl stehen: %3.</translation>
    </message>
    <message>
        <source>Gate &quot;%1&quot; is %2 m wide. Widen it to at least %3 m.</source>
        <translation>Tor „%1“ ist %2 m breit. Verbreitern Sie es auf mindestens %3 m.</translation>
    </message>
    <message>
        <source>The prior of &quot;%1&quot; runs from %2 to %3. Make it rise, within %4 to %5.</source>
        <translation>Der A-priori-Bereich von „%1“ reicht von %2 bis %3. Er muss steigen und zwischen %4 und %5 liegen.</translation>
    </message>
    <message>
        <source>%1 is %2. Give a value from %3 to %4%5.</source>
        <translation>%1 ist %2. Geben Sie einen Wert von %3 bis %4%5 an.</translation>
    </message>
    <message>
        <source>%1 are all 0. Raise one, or remove them.</source>
        <translation>%1 sind alle 0. Erhöhen Sie einen Wert oder entfernen Sie alle.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has no length. Give it two different points.</source>
        <translation>„%1“ hat keine Länge. Es braucht zwei verschiedene Punkte.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; crosses itself at (%2, %3). Move a corner to untangle it.</source>
        <translation>„%1“ kreuzt sich bei (%2; %3) selbst. Verschieben Sie eine Ecke, um das zu lösen.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has no area. Give it three corners that aren&apos;t in line.</source>
        <translation>„%1“ hat keinen Flächeninhalt. Es braucht drei Ecken, die nicht auf einer Geraden liegen.</translation>
    </message>
    <message>
        <source>A period of &quot;%1&quot; ends at %2 s, before it starts at %3 s. Swap them.</source>
        <translation>Ein Zeitraum von „%1“ endet bei %2 s, vor seinem Beginn bei %3 s. Tauschen Sie die Werte.</translation>
    </message>
    <message>
        <source>With &quot;%1&quot; the venue is %2 m across, and the limit is %3 m. Check that the coordinates are in metres.</source>
        <translation>Mit „%1“ misst der Ort %2 m, die Grenze liegt bei %3 m. Prüfen Sie, ob die Koordinaten in Metern sind.</translation>
    </message>
    <message>
        <source>Brackets are nested more than %1 deep.</source>
        <translation>Klammern sind tiefer als %1 Ebenen verschachtelt.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is given twice in one place. Remove one.</source>
        <translation>„%1“ steht an einer Stelle zweimal. Entfernen Sie eines.</translation>
    </message>
    <message>
        <source>Line %1 has NaN or infinity, which is not a number. Give a real one.</source>
        <translation>Zeile %1 enthält NaN oder unendlich, also keine Zahl. Geben Sie eine endliche Zahl an.</translation>
    </message>
    <message>
        <source>Line %1 is not valid JSON (%2). Mend it, or the line before it.</source>
        <translation>Zeile %1 ist kein gültiges JSON (%2). Korrigieren Sie sie oder die Zeile davor.</translation>
    </message>
    <message>
        <source>A number is too large to be read. Look for a stray exponent.</source>
        <translation>Eine Zahl ist zu groß zum Lesen. Suchen Sie nach einem falschen Exponenten.</translation>
    </message>
    <message>
        <source>true or false</source>
        <translation>true oder false</translation>
    </message>
    <message>
        <source>a number</source>
        <translation>eine Zahl</translation>
    </message>
    <message>
        <source>text in quotes</source>
        <translation>Text in Anführungszeichen</translation>
    </message>
    <message>
        <source>a whole number, below two billion</source>
        <translation>eine ganze Zahl unter zwei Milliarden</translation>
    </message>
    <message>
        <source>a point such as [3, 4.5]</source>
        <translation>ein Punkt wie [3, 4.5]</translation>
    </message>
    <message>
        <source>one polygon, circle or line</source>
        <translation>genau ein polygon, circle oder line</translation>
    </message>
    <message>
        <source>names with numbers, in { }</source>
        <translation>eine Folge von Namen mit Zahlen in { }</translation>
    </message>
    <message>
        <source>one of %1</source>
        <translation>einer der Werte %1</translation>
    </message>
    <message>
        <source>a list in [ ]</source>
        <translation>eine Liste in [ ]</translation>
    </message>
    <message>
        <source>settings in { }</source>
        <translation>eine Folge von Einstellungen in { }</translation>
    </message>
    <message>
        <source>In %1, &quot;%2&quot; is missing. Add it.</source>
        <translation>In %1 fehlt „%2“. Ergänzen Sie es.</translation>
    </message>
    <message>
        <source>%1 must be %2, not %3.</source>
        <translation>%1 muss %2 sein, nicht %3.</translation>
    </message>
    <message>
        <source>%1 is not a setting. Use one of %2.</source>
        <translation>%1 ist keine Einstellung. Zur Wahl stehen: %2.</translation>
    </message>
    <message>
        <source>This is not a Throng scenario: it lacks the line &quot;throng&quot;: %1.</source>
        <translation>Das ist kein Throng-Szenario: Es fehlt die Zeile &quot;throng&quot;: %1.</translation>
    </message>
    <message>
        <source>A newer Throng saved this file, in format %1. Update Throng to open it.</source>
        <translation>Ein neueres Throng hat diese Datei im Format %1 gespeichert. Aktualisieren Sie Throng, um sie zu öffnen.</translation>
    </message>
    <message>
        <source>Its names are in a code page that cannot be told from the file. Save it as UTF-8.</source>
        <translation>Die Namen stehen in einer Zeichenkodierung, die sich nicht erkennen lässt. Speichern Sie die Datei als UTF-8.</translation>
    </message>
    <message>
        <source>Nothing to score yet</source>
        <translation>Noch nichts zu bewerten</translation>
    </message>
    <message>
        <source>%1 s ahead, its error is %2% below that of the last minute&apos;s mean</source>
        <translation>%1 s voraus liegt der Fehler %2&#xa0;% unter dem des Mittels der letzten Minute</translation>
    </message>
    <message>
        <source>%1 s ahead, its error is %2% above that of the last minute&apos;s mean</source>
        <translation>%1 s voraus liegt der Fehler %2&#xa0;% über dem des Mittels der letzten Minute</translation>
    </message>
    <message>
        <source>There are no cameras to compare. Choose a layout, draw some cameras, or have some suggested.</source>
        <translation>Es gibt keine Kameras zum Vergleichen. Wählen Sie eine Anordnung, zeichnen Sie Kameras oder lassen Sie welche vorschlagen.</translation>
    </message>
    <message>
        <source>No tipping point up to %1 times the demand</source>
        <translation>Kein Kipppunkt bis zur %1-fachen Nachfrage</translation>
    </message>
    <message>
        <source>Even at %1 people a second, as many leave as come.</source>
        <translation>Selbst bei %1 Personen je Sekunde gehen so viele, wie kommen.</translation>
    </message>
    <message>
        <source>Already too full: it takes %1 times this demand, or %2 people a second</source>
        <translation>Schon zu voll: Möglich ist das %1-Fache dieser Nachfrage, also %2 Personen je Sekunde</translation>
    </message>
    <message>
        <source>Full at %1 times the demand, or %2 people a second</source>
        <translation>Voll bei %1-facher Nachfrage, also %2 Personen je Sekunde</translation>
    </message>
    <message>
        <source>Beyond that, more come than leave, and the crowd grows without end. It is densest near &quot;%1&quot;, at (%2, %3).</source>
        <translation>Darüber kommen mehr, als gehen, und die Menge wächst ohne Ende. Am dichtesten ist sie nahe „%1“, bei (%2; %3).</translation>
    </message>
    <message>
        <source>Nobody arrives in this scenario, so there is no demand to raise. Give a spawn area steady arrivals or bursts.</source>
        <translation>In diesem Szenario kommt niemand an, es gibt also keine Nachfrage zu steigern. Geben Sie einem Startbereich stetigen Zustrom oder Schübe.</translation>
    </message>
    <message>
        <source>%1 particles of %2 people</source>
        <translation>%1 Partikel mit je %2 Personen</translation>
    </message>
    <message>
        <source>Use fewer particles.</source>
        <translation>Nehmen Sie weniger Partikel.</translation>
    </message>
    <message>
        <source>%1 has no observation in the first %2 s. Count its times from the scenario&apos;s start, or observe for longer.</source>
        <translation>%1 hat in den ersten %2 s keine Beobachtung. Zählen Sie die Zeiten ab Beginn des Szenarios oder beobachten Sie länger.</translation>
    </message>
    <message>
        <source>The tracks show no way from one entrance to another. Give a longer recording.</source>
        <translation>Die Spuren zeigen keinen Weg von einem Eingang zu einem anderen. Nehmen Sie eine längere Aufzeichnung.</translation>
    </message>
    <message>
        <source>none</source>
        <translation>keine</translation>
    </message>
    <message>
        <source>There is no gate or exit &quot;%1&quot;. The exits are %2, and the gates %3.</source>
        <translation>Es gibt weder Tor noch Ausgang „%1“. Ausgänge: %2. Tore: %3.</translation>
    </message>
    <message>
        <source>There is no exit &quot;%1&quot;. Use one of %2.</source>
        <translation>Es gibt keinen Ausgang „%1“. Zur Wahl stehen: %2.</translation>
    </message>
    <message>
        <source>A share of %1 cannot be sent. Give one from 0 to 1.</source>
        <translation>Ein Anteil von %1 lässt sich nicht umleiten. Geben Sie einen von 0 bis 1 an.</translation>
    </message>
    <message>
        <source>That would close every exit. Leave one open.</source>
        <translation>Das würde alle Ausgänge schließen. Lassen Sie einen offen.</translation>
    </message>
    <message>
        <source>There is no recording yet. Choose a file of counts or tracks.</source>
        <translation>Es gibt noch keine Aufzeichnung. Wählen Sie eine Datei mit Zählungen oder Spuren.</translation>
    </message>
    <message>
        <source>The recording ends before the first forecast could be checked. Give a longer one, or look less far ahead.</source>
        <translation>Die Aufzeichnung endet, bevor sich die erste Prognose prüfen ließe. Nehmen Sie eine längere oder blicken Sie weniger weit voraus.</translation>
    </message>
    <message>
        <source>The study&apos;s data is damaged.</source>
        <translation>Die Daten der Studie sind beschädigt.</translation>
    </message>
    <message>
        <source>Cannot open the study in %1. %2</source>
        <translation>Die Studie in %1 lässt sich nicht öffnen. %2</translation>
    </message>
    <message>
        <source>Nobody fits into exit &quot;%1&quot;. Make it at least 0.5 m each way, clear of obstacles.</source>
        <translation>In Ausgang „%1“ passt niemand. Er braucht in jeder Richtung mindestens 0,5 m ohne Hindernisse.</translation>
    </message>
    <message>
        <source>Nobody can reach exit &quot;%1&quot;. Join it to the floor, or open a way at least 0.5 m wide.</source>
        <translation>Niemand erreicht Ausgang „%1“. Verbinden Sie ihn mit der Fläche oder öffnen Sie einen Weg von mindestens 0,5 m Breite.</translation>
    </message>
    <message>
        <source>Spawn area &quot;%1&quot; has no floor to stand on. Move it onto the floor.</source>
        <translation>Startbereich „%1“ hat keine Fläche zum Stehen. Verschieben Sie ihn auf die Fläche.</translation>
    </message>
    <message>
        <source>Spawn area &quot;%1&quot; has room for %2 people, not %3. Enlarge it, or let them come in as a burst.</source>
        <translation>Startbereich „%1“ hat Platz für %2 Personen, nicht für %3. Vergrößern Sie ihn oder lassen Sie sie als Schub kommen.</translation>
    </message>
    <message>
        <source>No way leads from spawn area &quot;%1&quot; to its exits. Open one at least 0.5 m wide.</source>
        <translation>Von Startbereich „%1“ führt kein Weg zu seinen Ausgängen. Öffnen Sie einen von mindestens 0,5 m Breite.</translation>
    </message>
    <message>
        <source>Spawn area &quot;%1&quot; is walled in near (%2, %3), so nobody starts there. Open a way if they should.</source>
        <translation>Startbereich „%1“ ist bei (%2; %3) eingeschlossen, daher startet dort niemand. Öffnen Sie bei Bedarf einen Weg.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not on the floor, so nobody passes it. Move it.</source>
        <translation>„%1“ liegt nicht auf der Fläche, daher kommt dort niemand vorbei. Verschieben Sie es.</translation>
    </message>
    <message>
        <source>Obstacles cover the whole floor. Remove some, or draw a larger floor.</source>
        <translation>Hindernisse bedecken die ganze Fläche. Entfernen Sie einige oder zeichnen Sie eine größere Fläche.</translation>
    </message>
    <message>
        <source>Counting cells of %1 m on a floor of this size</source>
        <translation>Zählzellen von %1 m auf einer Fläche dieser Größe</translation>
    </message>
    <message>
        <source>Make the cells larger.</source>
        <translation>Vergrößern Sie die Zellen.</translation>
    </message>
    <message>
        <source>There are %1 waypoints, and the limit is %2. Remove some.</source>
        <translation>Es gibt %1 Wegpunkte, die Grenze liegt bei %2. Entfernen Sie einige.</translation>
    </message>
    <message>
        <source>%1 routes and %2 states of the gates are too many for a floor this large. Merge exits, or simplify the gates&apos; schedules.</source>
        <translation>%1 Routen und %2 Zustände der Tore sind für eine so große Fläche zu viele. Fassen Sie Ausgänge zusammen oder vereinfachen Sie die Zeitpläne der Tore.</translation>
    </message>
    <message>
        <source>%1 routes in %2 states of the gates</source>
        <translation>%1 Routen in %2 Zuständen der Tore</translation>
    </message>
    <message>
        <source>Merge exits, or simplify the gates&apos; schedules.</source>
        <translation>Fassen Sie Ausgänge zusammen oder vereinfachen Sie die Zeitpläne der Tore.</translation>
    </message>
    <message>
        <source>The floor cannot be built: %1</source>
        <translation>Die Fläche lässt sich nicht aufbauen: %1</translation>
    </message>
    <message>
        <source>An image of %1 by %2 pixels is too large. Lower its size or its resolution.</source>
        <translation>Ein Bild von %1 mal %2 Pixeln ist zu groß. Verringern Sie Größe oder Auflösung.</translation>
    </message>
    <message>
        <source>The ending of %1 names no format. Use .png, .svg, .pdf, .csv or .mp4.</source>
        <translation>Die Endung von %1 nennt kein Format. Verwenden Sie .png, .svg, .pdf, .csv oder .mp4.</translation>
    </message>
    <message>
        <source>A report is a PDF file. Give %1 the ending .pdf.</source>
        <translation>Ein Bericht ist eine PDF-Datei. Geben Sie %1 die Endung .pdf.</translation>
    </message>
    <message>
        <source>This figure does not change with time. Choose one of the maps for a video.</source>
        <translation>Diese Abbildung ändert sich nicht mit der Zeit. Wählen Sie für ein Video eine der Karten.</translation>
    </message>
    <message>
        <source>A video needs the program ffmpeg, which is not installed. On Debian: sudo apt-get install ffmpeg</source>
        <translation>Ein Video braucht das Programm ffmpeg, das nicht installiert ist. Unter Debian: sudo apt-get install ffmpeg</translation>
    </message>
    <message>
        <source>ffmpeg could not make the video: %1</source>
        <translation>ffmpeg konnte das Video nicht erstellen: %1</translation>
    </message>
    <message>
        <source>There are no tracks yet. Choose a file, or try the sample.</source>
        <translation>Es gibt noch keine Spuren. Wählen Sie eine Datei oder probieren Sie das Beispiel.</translation>
    </message>
    <message>
        <source>More than %1 settings stand in one place.</source>
        <translation>An einer Stelle stehen mehr als %1 Einstellungen.</translation>
    </message>
    <message>
        <source>Counter &quot;%1&quot; counts nothing. Give it an exit, a gate or a zone, or two different points.</source>
        <translation>Der Zähler „%1“ zählt nichts. Geben Sie ihm einen Ausgang, ein Tor, eine Zone oder zwei verschiedene Punkte.</translation>
    </message>
    <message>
        <source>Line %1: there is no exit, gate, zone or counter &quot;%2&quot;. Use one of %3.</source>
        <translation>Zeile %1: Kein Ausgang, kein Tor, keine Zone und kein Zähler heißt „%2“. Möglich sind %3.</translation>
    </message>
    <message>
        <source>Tracks and counts of cells would count people twice. Give one kind, with counters or without.</source>
        <translation>Spuren und Zellzählungen würden Personen doppelt zählen. Geben Sie nur eine Art an, mit oder ohne Zähler.</translation>
    </message>
    <message>
        <source>Only one source can be live. Give the others as files.</source>
        <translation>Nur eine Quelle kann live sein. Geben Sie die anderen als Dateien an.</translation>
    </message>
    <message>
        <source>Line %1: nothing can count %2 people. Correct the line, or leave its count blank.</source>
        <translation>Zeile %1: %2 Personen kann nichts zählen. Korrigieren Sie die Zeile, oder lassen Sie die Anzahl leer.</translation>
    </message>
    <message>
        <source>Line %1: the direction is &quot;%2&quot;. Write forward or back, or leave it blank for both.</source>
        <translation>Zeile %1: Die Richtung ist „%2“. Schreiben Sie forward oder back, oder lassen Sie sie für beide leer.</translation>
    </message>
    <message>
        <source>%1 Start the table with &quot;t,x,y,count&quot; for densities, &quot;t,id,x,y&quot; for tracks or &quot;t,sensor,count&quot; for counters, or say which is which (--columns).</source>
        <translation>%1 Beginnen Sie die Tabelle mit „t,x,y,count“ für Dichten, „t,id,x,y“ für Spuren oder „t,sensor,count“ für Zähler, oder ordnen Sie die Spalten zu (--columns).</translation>
    </message>
    <message>
        <source>Counts of %1 people over %2 s, by %3.</source>
        <translation>Zählungen von %1 Personen über %2 s, durch %3.</translation>
    </message>
    <message>
        <source>THRONG_INSTRUCTIONS is &quot;%1&quot;. Use avx2 or sse4.</source>
        <translation>THRONG_INSTRUCTIONS ist „%1“. Möglich sind avx2 und sse4.</translation>
    </message>
    <message>
        <source>Line %1: &quot;%2&quot; may be thousands of people, or a few. Write it without separators.</source>
        <translation>Zeile %1: „%2“ können Tausende Personen sein oder wenige. Schreiben Sie die Zahl ohne Trennzeichen.</translation>
    </message>
    <message>
        <source>Spawn area &quot;%1&quot; has room for %2 people, and %3 would stand in it with those of %4. Move the areas apart, or enlarge them.</source>
        <translation>Der Startbereich „%1“ bietet Platz für %2 Personen, und mit denen aus %4 stünden %3 darin. Rücken Sie die Bereiche auseinander oder vergrößern Sie sie.</translation>
    </message>
    <message>
        <source>Gate &quot;%1&quot; lies inside exit &quot;%2&quot;, whose people have left before they reach it. Move it to the exit&apos;s edge.</source>
        <translation>Das Tor „%1“ liegt im Ausgang „%2“, dessen Personen draußen sind, bevor sie es erreichen. Verschieben Sie es an den Rand des Ausgangs.</translation>
    </message>
    <message>
        <source>A floor with so many walls</source>
        <translation>Eine Fläche mit so vielen Wänden</translation>
    </message>
    <message>
        <source>Draw less of it.</source>
        <translation>Zeichnen Sie weniger davon.</translation>
    </message>
    <message>
        <source>There is no escalator or travelator &quot;%1&quot;. The site has %2.</source>
        <translation>Es gibt keine Fahrtreppe und keinen Fahrsteig „%1“. Vorhanden: %2.</translation>
    </message>
    <message>
        <source>The sides of &quot;%1&quot; cross. Swap the two points of one of its edges.</source>
        <translation>Die Seiten von „%1“ kreuzen sich. Tauschen Sie die beiden Punkte einer Kante.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is %2 m long and %3 m wide on the plan. Make it at least %4 by %5 m.</source>
        <translation>„%1“ ist im Plan %2 m lang und %3 m breit. Nötig sind mindestens %4 mal %5 m.</translation>
    </message>
    <message>
        <source>The upper edge of &quot;%1&quot; is below its lower one. Swap their storeys, or correct the elevations.</source>
        <translation>Die obere Kante von „%1“ liegt unter der unteren. Tauschen Sie die Geschosse oder berichtigen Sie die Höhenlagen.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; cannot run both ways. Give it a direction.</source>
        <translation>„%1“ kann nicht in beide Richtungen laufen. Geben Sie eine Richtung an.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; and &quot;%2&quot; take up the same ground on one storey. Move one aside.</source>
        <translation>„%1“ und „%2“ belegen in einem Geschoss dieselbe Stelle. Verschieben Sie eines.</translation>
    </message>
    <message>
        <source>Lift &quot;%1&quot; is %2 m wide. Widen it to at least %3 m.</source>
        <translation>Aufzug „%1“ ist %2 m breit. Verbreitern Sie ihn auf mindestens %3 m.</translation>
    </message>
    <message>
        <source>Lift &quot;%1&quot; stops at one storey only. Give it another.</source>
        <translation>Aufzug „%1“ hält nur in einem Geschoss. Geben Sie ihm ein weiteres.</translation>
    </message>
    <message>
        <source>Train &quot;%1&quot; has no platform. Draw it as a rectangle along the edge of a floor.</source>
        <translation>Zug „%1“ hat keinen Bahnsteig. Zeichnen Sie ihn als Rechteck an der Kante einer Fläche.</translation>
    </message>
    <message>
        <source>Train &quot;%1&quot; is too short for %2 doors. Give it fewer.</source>
        <translation>Zug „%1“ ist zu kurz für %2 Türen. Geben Sie ihm weniger.</translation>
    </message>
    <message>
        <source>Train &quot;%1&quot; never comes. Add a burst to spawn area &quot;%2&quot;.</source>
        <translation>Zug „%1“ kommt nie. Fügen Sie dem Startbereich „%2“ einen Schub hinzu.</translation>
    </message>
    <message>
        <source>The limit is %1 each of storeys, stairs, lifts and stops. Remove some.</source>
        <translation>Die Grenze liegt bei je %1 Geschossen, Treppen, Aufzügen und Halten. Entfernen Sie einige.</translation>
    </message>
    <message>
        <source>The shares of &quot;%1&quot; who stop add up to %2, and nobody stops twice. Lower them to 1 in all.</source>
        <translation>Die Anteile von „%1“, die halten, ergeben %2, und niemand hält zweimal. Senken Sie sie auf zusammen 1.</translation>
    </message>
    <message>
        <source>Line %1: there is no storey &quot;%2&quot;. Use one of %3.</source>
        <translation>Zeile %1: Es gibt kein Geschoss „%2“. Verwenden Sie eines von %3.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; leads nowhere on storey &quot;%2&quot;. Draw floor before its end there, or clear what stands in the way.</source>
        <translation>„%1“ führt im Geschoss „%2“ nirgendwohin. Zeichnen Sie dort eine Fläche vor das Ende oder räumen Sie den Weg frei.</translation>
    </message>
    <message>
        <source>Lift &quot;%1&quot; has no floor before its door on storey &quot;%2&quot;. Draw some, or let it pass that storey by.</source>
        <translation>Aufzug „%1“ hat im Geschoss „%2“ keine Fläche vor der Tür. Zeichnen Sie eine oder lassen Sie ihn dort durchfahren.</translation>
    </message>
    <message>
        <source>Some people of &quot;%1&quot; cannot take steps, and have no other way out. Add a lift or a ramp.</source>
        <translation>Einige Personen aus „%1“ können keine Stufen gehen und haben keinen anderen Weg hinaus. Fügen Sie einen Aufzug oder eine Rampe hinzu.</translation>
    </message>
    <message>
        <source>The people of &quot;%1&quot; cannot reach &quot;%2&quot;, so they pass it by. Open a way to it.</source>
        <translation>Die Personen aus „%1“ erreichen „%2“ nicht und lassen es aus. Öffnen Sie einen Weg dorthin.</translation>
    </message>
    <message>
        <source>Line %1 names no storey. Add a column &quot;storey&quot;, with one of %2.</source>
        <translation>Zeile %1 nennt kein Geschoss. Fügen Sie eine Spalte „storey“ mit einem von %2 hinzu.</translation>
    </message>
    <message>
        <source>px</source>
        <translation>px</translation>
    </message>
    <message>
        <source>px/m</source>
        <translation>px/m</translation>
    </message>
    <message>
        <source>&quot;%1&quot; sees %2°, and a flat picture holds %3° at most. Narrow it, or make it a sensor that looks straight down.</source>
        <translation>„%1“ sieht %2°, ein ebenes Bild fasst aber höchstens %3°. Verengen Sie das Sichtfeld, oder nehmen Sie einen Sensor, der senkrecht nach unten blickt.</translation>
    </message>
    <message>
        <source>There is no zone &quot;%1&quot; to warn of. Draw it, or check its name.</source>
        <translation>Es gibt keine Zone „%1“, vor der gewarnt werden könnte. Zeichnen Sie sie, oder prüfen Sie den Namen.</translation>
    </message>
    <message>
        <source>No sensor that the budget pays for would see any floor from where it may be mounted. Raise the budget, or choose another mounting.</source>
        <translation>Kein Sensor, den das Budget bezahlt, sähe von seinem Montageort aus Boden. Erhöhen Sie das Budget, oder wählen Sie eine andere Montage.</translation>
    </message>
    <message>
        <source>Line %1 is no box. Give its frame, id, left, top, width and height, in pixels.</source>
        <translation>Zeile %1 ist keine Box. Geben Sie Bild, ID, links, oben, Breite und Höhe in Pixeln an.</translation>
    </message>
    <message>
        <source>These are a detector&apos;s boxes, which count frames. Give the video&apos;s frame rate (--fps).</source>
        <translation>Dies sind Boxen eines Detektors, die Bilder zählen. Geben Sie die Bildrate des Videos an (--fps).</translation>
    </message>
    <message>
        <source>These are a detector&apos;s boxes, and no camera in use is left to take them. Give one its control points, or its height, tilt and pixels.</source>
        <translation>Dies sind Boxen eines Detektors, und keine verwendete Kamera kann sie aufnehmen. Geben Sie einer ihre Passpunkte oder Höhe, Neigung und Pixel.</translation>
    </message>
    <message>
        <source>The boxes reach pixel (%1, %2), and the picture of &quot;%3&quot; is %4 by %5. Set its pixels to the video&apos;s.</source>
        <translation>Die Boxen reichen bis Pixel (%1, %2), das Bild von „%3“ misst aber %4 mal %5. Setzen Sie ihre Pixel auf die des Videos.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; sees no floor of its own. Check its control points, or its place.</source>
        <translation>„%1“ sieht keinen eigenen Boden. Prüfen Sie ihre Passpunkte oder ihren Ort.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is in use and has no boxes. Give a file for it too, or choose a layout without it.</source>
        <translation>„%1“ wird verwendet und hat keine Boxen. Geben Sie auch für sie eine Datei an, oder wählen Sie eine Anordnung ohne sie.</translation>
    </message>
    <message>
        <source>No box stands on the floor. Check the control points.</source>
        <translation>Keine Box steht auf dem Boden. Prüfen Sie die Passpunkte.</translation>
    </message>
    <message>
        <source>A detector&apos;s %1 boxes in %2 frames, with up to %3 in one.</source>
        <translation>%1 Boxen eines Detektors in %2 Bildern, bis zu %3 in einem.</translation>
    </message>
    <message>
        <source>These are a detector&apos;s boxes. If they have ids, turn them into tracks first, with: throng read FILE --control-points FILE --fps N --out FILE</source>
        <translation>Dies sind Boxen eines Detektors. Haben sie IDs, machen Sie zuerst Spuren daraus, mit: throng read FILE --control-points FILE --fps N --out FILE</translation>
    </message>
    <message>
        <source>Give the broker as mqtt://HOST:PORT/TOPIC, or with mqtts for TLS.</source>
        <translation>Geben Sie den Broker als mqtt://HOST:PORT/TOPIC an, oder mit mqtts für TLS.</translation>
    </message>
    <message>
        <source>That is no topic. + and # stand for whole levels, and only for reading.</source>
        <translation>Das ist kein Topic. + und # stehen für ganze Ebenen, und nur beim Lesen.</translation>
    </message>
    <message>
        <source>Certificates are for TLS. Begin the address with mqtts.</source>
        <translation>Zertifikate sind für TLS. Beginnen Sie die Adresse mit mqtts.</translation>
    </message>
    <message>
        <source>The broker refused. Check the user, the password and the topic.</source>
        <translation>Der Broker hat abgelehnt. Prüfen Sie Benutzer, Passwort und Topic.</translation>
    </message>
    <message>
        <source>No secure connection could be made. Check the host and the port, and that the broker&apos;s certificate is trusted (--ca-file) and names that host.</source>
        <translation>Es kam keine sichere Verbindung zustande. Prüfen Sie Host und Port, und ob das Zertifikat des Brokers vertrauenswürdig ist (--ca-file) und diesen Host nennt.</translation>
    </message>
    <message>
        <source>No broker answers there. Check the host and the port, and whether it needs TLS (mqtts).</source>
        <translation>Dort antwortet kein Broker. Prüfen Sie Host und Port, und ob er TLS (mqtts) verlangt.</translation>
    </message>
    <message>
        <source>A message&apos;s time cannot be told. Send seconds, or a date as in RFC 3339.</source>
        <translation>Die Zeit einer Nachricht ist nicht lesbar. Senden Sie Sekunden oder ein Datum nach RFC 3339.</translation>
    </message>
    <message>
        <source>No mapping reads the messages on %1. Send t, sensor and count as JSON, or add a mapping to the scenario.</source>
        <translation>Keine Abbildung liest die Nachrichten auf %1. Senden Sie t, sensor und count als JSON, oder ergänzen Sie im Szenario eine Abbildung.</translation>
    </message>
    <message>
        <source>A broker&apos;s readings never end. Give a recording.</source>
        <translation>Die Messwerte eines Brokers enden nie. Geben Sie eine Aufzeichnung an.</translation>
    </message>
    <message>
        <source>A reading needs seconds from the scenario&apos;s start, and a count of 0 or more.</source>
        <translation>Ein Messwert braucht Sekunden ab Beginn des Szenarios und eine Anzahl von 0 oder mehr.</translation>
    </message>
    <message>
        <source>Nothing that is allowed does clearly better.</source>
        <translation>Nichts von dem, was erlaubt ist, ist deutlich besser.</translation>
    </message>
    <message>
        <source>90% are out %1 s sooner (%2 to %3).</source>
        <translation>90&#xa0;% sind %1 s früher draußen (%2 bis %3).</translation>
    </message>
    <message>
        <source>90% are out %1 s later (%2 to %3).</source>
        <translation>90&#xa0;% sind %1 s später draußen (%2 bis %3).</translation>
    </message>
    <message>
        <source>An open venue has no T90. Aim at the peak density.</source>
        <translation>Ein offener Ort hat kein T90. Zielen Sie auf die höchste Dichte.</translation>
    </message>
    <message>
        <source>Close “%1”</source>
        <translation>„%1“ schließen</translation>
    </message>
    <message>
        <source>Open “%1” to all</source>
        <translation>„%1“ für alle öffnen</translation>
    </message>
    <message>
        <source>Stop “%1”</source>
        <translation>„%1“ anhalten</translation>
    </message>
    <message>
        <source>Reverse “%1”</source>
        <translation>Fahrtrichtung von „%1“ umkehren</translation>
    </message>
    <message>
        <source>Send %1% of those bound for “%2” to “%3”</source>
        <translation>%1&#xa0;% der Personen mit Ziel „%2“ zu „%3“ schicken</translation>
    </message>
    <message>
        <source>Hold people back at “%1” for %2 s</source>
        <translation>Personen bei „%1“ für %2 s zurückhalten</translation>
    </message>
    <message>
        <source>Do nothing</source>
        <translation>Nichts tun</translation>
    </message>
    <message>
        <source>People can be held back for %1 to %2 s, at one of %3.</source>
        <translation>Personen können %1 bis %2 s zurückgehalten werden, bei einem von %3.</translation>
    </message>
    <message>
        <source>Counters are read only by the default method. Use that, or observe with cameras alone.</source>
        <translation>Zähler liest nur die Standardmethode. Verwenden Sie diese, oder beobachten Sie nur mit Kameras.</translation>
    </message>
    <message>
        <source>%1 s ahead, its counts are off by %2 people, and a straight line&apos;s by %3</source>
        <translation>%1 s im Voraus liegen die Zählungen um %2 Personen daneben, die einer Geraden um %3</translation>
    </message>
    <message>
        <source>None of its sensors is tied to an element. Tie them in the scenario&apos;s devices.</source>
        <translation>Keiner der Sensoren ist einem Element zugeordnet. Ordnen Sie sie unter den Geräten des Szenarios zu.</translation>
    </message>
    <message>
        <source>There is no exit, gate, zone or counter &quot;%1&quot;. Tie that device to one of %2.</source>
        <translation>Es gibt keinen Ausgang, kein Tor, keine Zone und keinen Zähler „%1“. Ordnen Sie das Gerät einem von %2 zu.</translation>
    </message>
    <message>
        <source>No header was found with a column &quot;%1&quot;.</source>
        <translation>Es wurde keine Kopfzeile mit einer Spalte „%1“ gefunden.</translation>
    </message>
    <message>
        <source>The timetable has times of day. Say when the scenario begins, as in --start-time 2026-03-02T07:30:00.</source>
        <translation>Der Fahrplan enthält Uhrzeiten. Geben Sie an, wann das Szenario beginnt, etwa mit --start-time 2026-03-02T07:30:00.</translation>
    </message>
    <message>
        <source>Nothing in the timetable arrives at %1 within a day of the start. Check the names and the start.</source>
        <translation>Laut Fahrplan kommt binnen eines Tages ab Beginn nichts bei %1 an. Prüfen Sie die Namen und den Beginn.</translation>
    </message>
    <message>
        <source>GTFS doesn&apos;t say how many get off. Give &quot;%1&quot; one burst, of the usual size.</source>
        <translation>GTFS sagt nicht, wie viele aussteigen. Geben Sie „%1“ einen Schub der üblichen Größe.</translation>
    </message>
    <message>
        <source>Line %1 needs a time, a number of people, and as its spawn one of %2.</source>
        <translation>Zeile %1 braucht eine Zeit, eine Personenzahl und als spawn eines von %2.</translation>
    </message>
    <message>
        <source>GTFS needs its stop_times.txt, and a start with a date.</source>
        <translation>GTFS braucht seine stop_times.txt und einen Beginn mit Datum.</translation>
    </message>
    <message>
        <source>Line %1 of stop_times.txt has no fixed time of arrival. Give those arrivals as a table.</source>
        <translation>Zeile %1 von stop_times.txt hat keine feste Ankunftszeit. Geben Sie diese Ankünfte als Tabelle an.</translation>
    </message>
    <message>
        <source>Peak density changes by %1 people/m² (%2 to %3).</source>
        <translation>Die höchste Dichte ändert sich um %1 Pers./m² (%2 bis %3).</translation>
    </message>
    <message>
        <source>the external reference &quot;%1&quot;, which must be bound first</source>
        <translation>die externe Referenz „%1“, die erst gebunden werden muss</translation>
    </message>
    <message>
        <source>invisible entities</source>
        <translation>unsichtbare Objekte</translation>
    </message>
    <message>
        <source>shapes beyond the clip of a block</source>
        <translation>Formen außerhalb des Zuschnitts eines Blocks</translation>
    </message>
    <message>
        <source>Line %1 is not a DXF group code. Export the drawing again.</source>
        <translation>Zeile %1 ist kein DXF-Gruppencode. Exportieren Sie die Zeichnung erneut.</translation>
    </message>
    <message>
        <source>Layer &quot;%1&quot; has a point that is too far away for any plan. Check the unit, or leave the layer out.</source>
        <translation>Der Layer „%1“ hat einen Punkt, der für jeden Plan zu weit entfernt ist. Prüfen Sie die Einheit oder lassen Sie den Layer weg.</translation>
    </message>
    <message>
        <source>the swings and leaves of doors, which are left open</source>
        <translation>Aufschläge und Flügel von Türen, die offen bleiben</translation>
    </message>
    <message>
        <source>The plan would have %1 storeys. Put it on one (--storeys one).</source>
        <translation>Der Plan hätte %1 Geschosse. Legen Sie ihn auf eines (--storeys one).</translation>
    </message>
    <message>
        <source>Its %1 storeys were put %2 m apart.</source>
        <translation>Seine %1 Geschosse wurden %2 m übereinander gelegt.</translation>
    </message>
    <message>
        <source>Shapes were sorted into %1 storeys by their heights (--storeys).</source>
        <translation>Die Formen wurden nach ihrer Höhe auf %1 Geschosse verteilt (--storeys).</translation>
    </message>
    <message>
        <source>A coordinate is no number, or is far too large. Export the map again.</source>
        <translation>Eine Koordinate ist keine Zahl oder viel zu groß. Exportieren Sie die Karte erneut.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no geometry of GeoJSON&apos;s. Export the map as GeoJSON.</source>
        <translation>„%1“ ist keine GeoJSON-Geometrie. Exportieren Sie die Karte als GeoJSON.</translation>
    </message>
    <message>
        <source>This is not GeoJSON that can be read (%1). Export the map again.</source>
        <translation>Dieses GeoJSON ist nicht lesbar (%1). Exportieren Sie die Karte erneut.</translation>
    </message>
    <message>
        <source>The scenario does not say where on Earth it is. Give it a place among its settings, or import it from a map.</source>
        <translation>Das Szenario sagt nicht, wo auf der Erde es liegt. Geben Sie ihm in den Einstellungen einen Ort oder importieren Sie es aus einer Karte.</translation>
    </message>
    <message>
        <source>A geometry in it is damaged. Export the map again.</source>
        <translation>Eine Geometrie darin ist beschädigt. Exportieren Sie die Karte erneut.</translation>
    </message>
    <message>
        <source>points</source>
        <translation>Punkte</translation>
    </message>
    <message>
        <source>features with no shape that is read</source>
        <translation>Objekte ohne lesbare Form</translation>
    </message>
    <message>
        <source>doors and entrances that lie in no wall</source>
        <translation>Türen und Eingänge, die in keiner Wand liegen</translation>
    </message>
    <message>
        <source>Its world file has %1 numbers where 6 are expected. Export the image again.</source>
        <translation>Die World-Datei hat %1 Zahlen statt 6. Exportieren Sie das Bild erneut.</translation>
    </message>
    <message>
        <source>Its place on the map would mirror or flatten it. Export it with north up.</source>
        <translation>Seine Lage auf der Karte würde es spiegeln oder stauchen. Exportieren Sie es genordet.</translation>
    </message>
    <message>
        <source>The coordinate system &quot;%1&quot; is not known. Give its code, such as EPSG:25832 (--crs).</source>
        <translation>Das Koordinatensystem „%1“ ist unbekannt. Geben Sie seinen Code an, etwa EPSG:25832 (--crs).</translation>
    </message>
    <message>
        <source>Coordinates in &quot;%1&quot; cannot be turned into metres in &quot;%2&quot;. Give a projection&apos;s code, such as EPSG:25832.</source>
        <translation>Koordinaten in „%1“ lassen sich nicht in Meter in „%2“ umrechnen. Geben Sie den Code einer Projektion an, etwa EPSG:25832.</translation>
    </message>
    <message>
        <source>The point (%1, %2) is nowhere on Earth in its coordinate system. Give the right one (--crs).</source>
        <translation>Der Punkt (%1, %2) liegt in seinem Koordinatensystem nirgends auf der Erde. Geben Sie das richtige an (--crs).</translation>
    </message>
    <message>
        <source>This shapefile is damaged, or its .shx file is not beside it. Copy all its files.</source>
        <translation>Dieses Shapefile ist beschädigt, oder seine .shx-Datei fehlt. Kopieren Sie alle seine Dateien.</translation>
    </message>
    <message>
        <source>Its three collections were taken for JuPedSim&apos;s floor, exits and spawn areas.</source>
        <translation>Die drei Sammlungen wurden als Fläche, Ausgänge und Startbereiche von JuPedSim gelesen.</translation>
    </message>
    <message>
        <source>The map states no coordinate system, so its numbers were taken for metres (--crs).</source>
        <translation>Die Karte nennt kein Koordinatensystem, daher gelten ihre Zahlen als Meter (--crs).</translation>
    </message>
    <message>
        <source>In its unit the plan is only %1 m across, and has no room for anyone. If it was drawn in metres, say so (--unit m).</source>
        <translation>In seiner Einheit misst der Plan nur %1 m und bietet niemandem Platz. Falls er in Metern gezeichnet ist, geben Sie das an (--unit m).</translation>
    </message>
    <message>
        <source>This is a DWG drawing. Save it as DXF.</source>
        <translation>Dies ist eine DWG-Zeichnung. Speichern Sie sie als DXF.</translation>
    </message>
    <message>
        <source>This is a zip file. Unpack it, and open the plan or the .shp file in it.</source>
        <translation>Dies ist eine ZIP-Datei. Entpacken Sie sie und öffnen Sie den Plan oder die .shp-Datei darin.</translation>
    </message>
    <message>
        <source>This is no plan that can be read. Export it as DXF, GeoJSON, GeoPackage, a shapefile or WKT.</source>
        <translation>Dies ist kein lesbarer Plan. Exportieren Sie ihn als DXF, GeoJSON, GeoPackage, Shapefile oder WKT.</translation>
    </message>
    <message>
        <source>This database is damaged, or is of another kind: %1.</source>
        <translation>Diese Datenbank ist beschädigt oder von anderer Art: %1.</translation>
    </message>
    <message>
        <source>This HDF5 file is damaged, or has no &quot;trajectory&quot; of its own with id, frame, x and y. Export the tracks again.</source>
        <translation>Diese HDF5-Datei ist beschädigt oder hat keine eigene „trajectory“ mit id, frame, x und y. Exportieren Sie die Trajektorien erneut.</translation>
    </message>
    <message>
        <source>This JSON is not Pathfinder&apos;s history of its occupants (%1). Export the tracks as CSV.</source>
        <translation>Dieses JSON ist kein Personenverlauf von Pathfinder (%1). Exportieren Sie die Trajektorien als CSV.</translation>
    </message>
    <message>
        <source>This workbook is of an old kind, or has a password. Save it as xlsx or CSV.</source>
        <translation>Diese Arbeitsmappe hat ein altes Format oder ein Kennwort. Speichern Sie sie als xlsx oder CSV.</translation>
    </message>
    <message>
        <source>This zip file is no xlsx workbook. Unpack it, or save the table as xlsx or CSV.</source>
        <translation>Diese ZIP-Datei ist keine xlsx-Arbeitsmappe. Entpacken Sie sie oder speichern Sie die Tabelle als xlsx oder CSV.</translation>
    </message>
    <message>
        <source>Line %1: people are on storeys over each other, and here there is only one. Give the rows of one storey, or put all on one (--columns z=0).</source>
        <translation>Zeile %1: Personen sind in Geschossen übereinander, und hier gibt es nur eines. Geben Sie die Zeilen eines Geschosses an oder legen Sie alle auf eines (--columns z=0).</translation>
    </message>
    <message>
        <source>Line %1 is a total.</source>
        <translation>Zeile %1 ist eine Summe.</translation>
    </message>
    <message>
        <source>Line %1 has no position.</source>
        <translation>Zeile %1 hat keine Position.</translation>
    </message>
    <message>
        <source>Line %1: the time &quot;%2&quot; cannot be told. Give hours, minutes and seconds, as in 14:03:05 or 2026-06-01 14:03:05.</source>
        <translation>Zeile %1: Die Zeit „%2“ ist nicht eindeutig. Geben Sie Stunden, Minuten und Sekunden an, etwa 14:03:05 oder 2026-06-01 14:03:05.</translation>
    </message>
    <message>
        <source>The time zone &quot;%1&quot; is not known. Name one such as Europe/Berlin, or UTC.</source>
        <translation>Die Zeitzone „%1“ ist unbekannt. Nennen Sie eine wie Europe/Berlin oder UTC.</translation>
    </message>
    <message>
        <source>Line %1 names its time zone by letters that may mean several. Name the zone (--time-zone Europe/Berlin).</source>
        <translation>Zeile %1 nennt ihre Zeitzone mit einem mehrdeutigen Kürzel. Nennen Sie die Zone (--time-zone Europe/Berlin).</translation>
    </message>
    <message>
        <source>Line %1: the time leaps by about an hour, on a night when clocks are changed. Which zone is it in (--time-zone Europe/Berlin, or UTC)?</source>
        <translation>Zeile %1: Die Zeit springt um etwa eine Stunde, in einer Nacht der Zeitumstellung. In welcher Zone gilt sie (--time-zone Europe/Berlin oder UTC)?</translation>
    </message>
    <message>
        <source>Near line %1, some countries change their clocks. The times were taken as they stand (--time-zone).</source>
        <translation>Bei Zeile %1 stellen manche Länder die Uhren um. Die Zeiten wurden unverändert übernommen (--time-zone).</translation>
    </message>
    <message>
        <source>In &quot;%1&quot;, does the day or the month come first? Say which (--dates day-first, or month-first).</source>
        <translation>Steht in „%1“ der Tag oder der Monat zuerst? Geben Sie es an (--dates day-first oder month-first).</translation>
    </message>
    <message>
        <source>Only a run&apos;s maps can be saved as GeoJSON. Choose one, or another format.</source>
        <translation>Nur die Karten eines Laufs lassen sich als GeoJSON speichern. Wählen Sie eine oder ein anderes Format.</translation>
    </message>
    <message>
        <source>Shapes that cross the clip of a block (%1) were kept whole.</source>
        <translation>Formen, die den Zuschnitt eines Blocks kreuzen (%1), blieben ganz.</translation>
    </message>
    <message>
        <source>Skipped: %2 (%1).</source>
        <translation>Übersprungen: %2 (%1).</translation>
    </message>
    <message>
        <source>Layer &quot;%1&quot; is frozen or switched off, and was left out (shapes: %2).</source>
        <translation>Der Layer „%1“ ist gefroren oder ausgeschaltet und wurde weggelassen (Formen: %2).</translation>
    </message>
    <message>
        <source>Layer &quot;%1&quot; was left out (shapes: %2).</source>
        <translation>Der Layer „%1“ wurde weggelassen (Formen: %2).</translation>
    </message>
    <message>
        <source>Skipped in layer &quot;%1&quot;: shapes that are tiny or don&apos;t close (%2).</source>
        <translation>Im Layer „%1“ übersprungen: winzige oder offene Formen (%2).</translation>
    </message>
    <message>
        <source>Outlines that lie within a floor&apos;s (%1) were taken for holes in it.</source>
        <translation>Umrisse innerhalb einer Fläche (%1) wurden als Löcher darin gelesen.</translation>
    </message>
    <message>
        <source>Spawn areas that give no head count (%1) were filled with one person a m².</source>
        <translation>Startbereiche ohne Personenzahl (%1) wurden mit einer Person je m² gefüllt.</translation>
    </message>
    <message>
        <source>Layers that are named for storeys lie side by side, so they were not stacked (--storeys).</source>
        <translation>Nach Geschossen benannte Layer liegen nebeneinander und wurden daher nicht gestapelt (--storeys).</translation>
    </message>
    <message>
        <source>Shapes at heights from %1 to %2 m were put on one storey (--storeys).</source>
        <translation>Formen in Höhen von %1 bis %2 m wurden auf ein Geschoss gelegt (--storeys).</translation>
    </message>
    <message>
        <source>The table &quot;%1&quot; holds no shapes, and was left out.</source>
        <translation>Die Tabelle „%1“ enthält keine Formen und wurde weggelassen.</translation>
    </message>
    <message>
        <source>Stairwells that give no line of steps (%1) are floors. Draw their flights.</source>
        <translation>Treppenräume ohne Lauflinie (%1) sind Flächen. Zeichnen Sie ihre Treppen.</translation>
    </message>
    <message>
        <source>No .dbf file that can be read is beside it, so its shapes have no attributes.</source>
        <translation>Daneben liegt keine lesbare .dbf-Datei, daher haben die Formen keine Attribute.</translation>
    </message>
    <message>
        <source>The arrivals of &quot;%1&quot; stop at %2 s, when the scenario finishes.</source>
        <translation>Die Ankünfte von „%1“ enden bei %2 s, wenn das Szenario endet.</translation>
    </message>
    <message>
        <source>The timetable of &quot;%1&quot; is of a kind that isn&apos;t read, so it has one burst.</source>
        <translation>Der Zeitplan von „%1“ ist von einer Art, die nicht gelesen wird, daher hat er einen Schub.</translation>
    </message>
    <message>
        <source>The people of &quot;%1&quot; come at their mean rate, and not at random.</source>
        <translation>Die Personen von „%1“ kommen mit ihrer mittleren Rate und nicht zufällig.</translation>
    </message>
    <message>
        <source>Of &quot;%1&quot;, a traffic light, a change of speed or a kind of waiting time is not read.</source>
        <translation>Bei „%1“ wird eine Ampel, ein Tempowechsel oder eine Art von Wartezeit nicht gelesen.</translation>
    </message>
    <message>
        <source>People have a radius of %1 m, for the file&apos;s %2.</source>
        <translation>Personen haben einen Radius von %1 m, statt %2 wie in der Datei.</translation>
    </message>
    <message>
        <source>People walk by the power law, and not by %1 and its settings.</source>
        <translation>Personen gehen nach dem Potenzgesetz und nicht nach %1 und dessen Einstellungen.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; was skipped: it has no area, or a kind of shape that isn&apos;t read.</source>
        <translation>„%1“ wurde übersprungen: Es hat keine Fläche oder eine Form, die nicht gelesen wird.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no straight flight, so it is a zone of half speed.</source>
        <translation>„%1“ ist kein gerader Lauf und daher eine Zone mit halbem Tempo.</translation>
    </message>
    <message>
        <source>The people of &quot;%1&quot; have %2 stops on their way, and call only at &quot;%3&quot;.</source>
        <translation>Die Personen von „%1“ haben %2 Halte auf ihrem Weg und halten nur bei „%3“.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; was skipped: no source sends people to it.</source>
        <translation>„%1“ wurde übersprungen: Keine Quelle schickt Personen dorthin.</translation>
    </message>
    <message>
        <source>Of the targets that share an id, all of &quot;%1&quot; go to &quot;%2&quot;, the nearest in a straight line.</source>
        <translation>Von den Zielen mit gleicher ID gehen alle aus „%1“ zu „%2“, dem in Luftlinie nächsten.</translation>
    </message>
    <message>
        <source>People leave at &quot;%1&quot;, where in Vadere they would stay.</source>
        <translation>Personen gehen bei „%1“ hinaus, wo sie in Vadere bleiben würden.</translation>
    </message>
    <message>
        <source>The file also holds a floor, which was not read.</source>
        <translation>Die Datei enthält auch eine Fläche, die nicht gelesen wurde.</translation>
    </message>
    <message>
        <source>Of the sheets %1, only &quot;%2&quot; was read.</source>
        <translation>Von den Blättern %1 wurde nur „%2“ gelesen.</translation>
    </message>
    <message>
        <source>%1 Such rows (%2) were passed over.</source>
        <translation>%1 Solche Zeilen (%2) wurden übergangen.</translation>
    </message>
    <message>
        <source>By their heights, people are on %1 storeys, from %2 to %3 m.</source>
        <translation>Nach ihrer Höhe sind die Personen in %1 Geschossen, von %2 bis %3 m.</translation>
    </message>
    <message>
        <source>The first column was taken for the frame and the second for the person, as in ETH and UCY (--columns).</source>
        <translation>Die erste Spalte wurde als Frame und die zweite als Person gelesen, wie bei ETH und UCY (--columns).</translation>
    </message>
    <message>
        <source>In column %1, &quot;%2&quot; was taken to separate thousands.</source>
        <translation>In Spalte %1 wurde „%2“ als Tausendertrennzeichen gelesen.</translation>
    </message>
    <message>
        <source>In &quot;%1&quot;, the day was taken to come first (--dates).</source>
        <translation>In „%1“ wurde angenommen, dass der Tag zuerst steht (--dates).</translation>
    </message>
    <message>
        <source>A time step was taken to last %1 s, as in Vadere (--fps).</source>
        <translation>Ein Zeitschritt wurde wie in Vadere mit %1 s angenommen (--fps).</translation>
    </message>
    <message>
        <source>The shapes of the plan cannot be merged. Redraw any that are very thin.</source>
        <translation>Die Formen des Plans lassen sich nicht vereinigen. Zeichnen Sie sehr dünne neu.</translation>
    </message>
    <message>
        <source>This processor has no %1. Leave out --kernel.</source>
        <translation>Dieser Prozessor hat kein %1. Lassen Sie --kernel weg.</translation>
    </message>
    <message>
        <source>Only the column &quot;%1&quot; was read, and not those that it adds up.</source>
        <translation>Nur die Spalte &quot;%1&quot; wurde gelesen, nicht die Spalten, die sie aufsummiert.</translation>
    </message>
    <message>
        <source>Incidents are inferred only by the default method, at a closed venue.</source>
        <translation>Störungen erkennt nur die Standardmethode, und nur an einem geschlossenen Ort.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; can have no incident. Use one of %2.</source>
        <translation>„%1“ kann keine Störung haben. Verwenden Sie eines von %2.</translation>
    </message>
    <message>
        <source>Gate %1</source>
        <translation>Tor %1</translation>
    </message>
    <message>
        <source>Exit %1</source>
        <translation>Ausgang %1</translation>
    </message>
    <message>
        <source>Flight %1</source>
        <translation>Treppe %1</translation>
    </message>
    <message>
        <source>%1 has passed nobody since %2; probability %3%</source>
        <translation>%1 hat seit %2 niemanden durchgelassen; Wahrscheinlichkeit %3 %</translation>
    </message>
    <message>
        <source>%1 has had about %4% of its capacity since %2; probability %3%</source>
        <translation>%1 hat seit %2 etwa %4 % der Kapazität; Wahrscheinlichkeit %3 %</translation>
    </message>
    <message>
        <source>Sensor %1 has failed since %2; probability %3%</source>
        <translation>Sensor %1 ist seit %2 ausgefallen; Wahrscheinlichkeit %3 %</translation>
    </message>
    <message>
        <source>Sensor %1 counts about %3% of the people; probability %2%</source>
        <translation>Sensor %1 zählt etwa %3 % der Personen; Wahrscheinlichkeit %2 %</translation>
    </message>
</context>
<context>
    <name>SelectTool</name>
    <message>
        <source>Ctrl turns snapping off, Shift holds the angle, and Esc cancels.</source>
        <translation>Strg schaltet das Einrasten ab, Umschalt hält den Winkel, Esc bricht ab.</translation>
    </message>
    <message>
        <source>Click or drag a box to select. Scroll to zoom, and drag with the right button to pan.</source>
        <translation>Zum Auswählen klicken oder einen Rahmen ziehen. Das Mausrad zoomt, die rechte Taste verschiebt die Ansicht.</translation>
    </message>
    <message>
        <source>Drag to move, or drag a handle. A small dot adds a corner; a double-click on a corner removes it.</source>
        <translation>Element oder Griff ziehen. Ein kleiner Punkt fügt eine Ecke hinzu, ein Doppelklick auf eine Ecke entfernt sie.</translation>
    </message>
    <message>
        <source>%1, %2 m</source>
        <translation>%1; %2 m</translation>
    </message>
    <message>
        <source>%1 m, %2° wide</source>
        <translation>%1 m, %2° breit</translation>
    </message>
    <message>
        <source>%1 × %2 m</source>
        <translation>%1 × %2 m</translation>
    </message>
    <message>
        <source>radius %1 m</source>
        <translation>Radius %1 m</translation>
    </message>
    <message>
        <source>%1 m</source>
        <translation>%1 m</translation>
    </message>
    <message>
        <source>Rotate</source>
        <translation>Drehen</translation>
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
        <source>Remove Corner</source>
        <translation>Ecke entfernen</translation>
    </message>
    <message>
        <source>tilted %1°, %2° wide</source>
        <translation>%1° geneigt, %2° breit</translation>
    </message>
</context>
<context>
    <name>Words</name>
    <message>
        <source>full observation</source>
        <translation>volle Beobachtung</translation>
    </message>
    <message>
        <source>all cameras</source>
        <translation>alle Kameras</translation>
    </message>
    <message>
        <source>other cameras</source>
        <translation>übrige Kameras</translation>
    </message>
    <message>
        <source>most coverage</source>
        <translation>größte Abdeckung</translation>
    </message>
    <message>
        <source>suggestion %1</source>
        <translation>Vorschlag %1</translation>
    </message>
    <message>
        <source>%1%</source>
        <translation>%1&#xa0;%</translation>
    </message>
    <message>
        <source>%1 (%2 to %3)</source>
        <translation>%1 (%2 bis %3)</translation>
    </message>
    <message>
        <source>Export this figure</source>
        <translation>Diese Abbildung exportieren</translation>
    </message>
    <message>
        <source>forecast %1 s before, 90% band</source>
        <translation>Prognose %1 s zuvor, 90-%-Band</translation>
    </message>
    <message>
        <source>counted</source>
        <translation>gezählt</translation>
    </message>
    <message>
        <source>last minute&apos;s mean</source>
        <translation>Mittel der letzten Minute</translation>
    </message>
    <message>
        <source>people seen</source>
        <translation>gesehene Personen</translation>
    </message>
    <message>
        <source>Root mean square (people)</source>
        <translation>Quadratisches Mittel (Personen)</translation>
    </message>
    <message>
        <source>Ratio</source>
        <translation>Verhältnis</translation>
    </message>
    <message>
        <source>Last minute&apos;s mean</source>
        <translation>Mittel der letzten Minute</translation>
    </message>
    <message>
        <source>Last frame</source>
        <translation>Letztes Bild</translation>
    </message>
    <message>
        <source>Below 1, Throng does better.</source>
        <translation>Unter 1 ist Throng besser.</translation>
    </message>
    <message>
        <source>backtest</source>
        <translation>Rückvergleich</translation>
    </message>
    <message>
        <source>%1 forecasts, at %2 times real time. Their 90% bands held %3 of the zones&apos; counts, and %4 of the head counts.</source>
        <translation>%1 Prognosen, mit %2-facher Echtzeit. Ihre 90-%-Bänder enthielten %3 der Zonenzählungen und %4 der Gesamtzahlen.</translation>
    </message>
    <message>
        <source>Head count</source>
        <translation>Personenzahl</translation>
    </message>
    <message>
        <source>Errors in zones of %1 m</source>
        <translation>Fehler in Zonen von %1 m</translation>
    </message>
    <message>
        <source>Each zone&apos;s error, against the last minute&apos;s mean</source>
        <translation>Fehler je Zone, gegenüber dem Minutenmittel</translation>
    </message>
    <message>
        <source>As it is</source>
        <translation>Unverändert</translation>
    </message>
    <message>
        <source>With the change</source>
        <translation>Mit der Änderung</translation>
    </message>
    <message>
        <source>Difference</source>
        <translation>Unterschied</translation>
    </message>
    <message>
        <source>90% out at</source>
        <translation>90&#xa0;% draußen nach</translation>
    </message>
    <message>
        <source>Peak people/m², in any 3 m square</source>
        <translation>Höchste Pers./m², in einem 3-m-Quadrat</translation>
    </message>
    <message>
        <source>Peak people/m² in %1</source>
        <translation>Höchste Pers./m² in %1</translation>
    </message>
    <message>
        <source>People out by %1</source>
        <translation>Personen durch %1</translation>
    </message>
    <message>
        <source>People at %1</source>
        <translation>Personen bei %1</translation>
    </message>
    <message>
        <source>As it is, at %1</source>
        <translation>Unverändert, bei %1</translation>
    </message>
    <message>
        <source>what if</source>
        <translation>Was wäre, wenn</translation>
    </message>
    <message>
        <source>%1 of %2 simulated crowds then stalled or met the time limit.</source>
        <translation>%1 von %2 simulierten Mengen blieben dann stecken oder erreichten das Zeitlimit.</translation>
    </message>
    <message>
        <source>Differences, with 90% bands</source>
        <translation>Unterschiede, mit 90-%-Bändern</translation>
    </message>
    <message>
        <source>Forecast density</source>
        <translation>Prognostizierte Dichte</translation>
    </message>
    <message>
        <source>Layout</source>
        <translation>Anordnung</translation>
    </message>
    <message>
        <source>Cover (%)</source>
        <translation>Abdeckung (%)</translation>
    </message>
    <message>
        <source>Error (%)</source>
        <translation>Fehler (%)</translation>
    </message>
    <message>
        <source>T90 (%)</source>
        <translation>T90 (%)</translation>
    </message>
    <message>
        <source>Exits (%)</source>
        <translation>Ausgänge (%)</translation>
    </message>
    <message>
        <source>Density (%)</source>
        <translation>Dichte (%)</translation>
    </message>
    <message>
        <source>floor seen (%)</source>
        <translation>gesehene Fläche (%)</translation>
    </message>
    <message>
        <source>forecast error (%)</source>
        <translation>Prognosefehler (%)</translation>
    </message>
    <message>
        <source>Seen</source>
        <translation>Gesehen</translation>
    </message>
    <message>
        <source>Forecast for %1</source>
        <translation>Prognose für %1</translation>
    </message>
    <message>
        <source>Estimate at %1</source>
        <translation>Schätzung bei %1</translation>
    </message>
    <message>
        <source>Error</source>
        <translation>Fehler</translation>
    </message>
    <message>
        <source>Truth</source>
        <translation>Realität</translation>
    </message>
    <message>
        <source>What each spot is worth watching</source>
        <translation>Was die Beobachtung jeder Stelle wert ist</translation>
    </message>
    <message>
        <source>Best, but within the noise: %1</source>
        <translation>Am besten, aber im Rauschen: %1</translation>
    </message>
    <message>
        <source>Best: %1</source>
        <translation>Am besten: %1</translation>
    </message>
    <message>
        <source>The first truth, through each layout</source>
        <translation>Die erste Realität, durch jede Anordnung gesehen</translation>
    </message>
    <message>
        <source>times the demand</source>
        <translation>Vielfaches der Nachfrage</translation>
    </message>
    <message>
        <source>people/s</source>
        <translation>Pers./s</translation>
    </message>
    <message>
        <source>leave</source>
        <translation>gehen</translation>
    </message>
    <message>
        <source>come</source>
        <translation>kommen</translation>
    </message>
    <message>
        <source>tipping point</source>
        <translation>Kipppunkt</translation>
    </message>
    <message>
        <source>people</source>
        <translation>Personen</translation>
    </message>
    <message>
        <source>inside</source>
        <translation>drinnen</translation>
    </message>
    <message>
        <source>cannot get in</source>
        <translation>kommen nicht hinein</translation>
    </message>
    <message>
        <source>people/m²</source>
        <translation>Pers./m²</translation>
    </message>
    <message>
        <source>time at or above (%)</source>
        <translation>Zeitanteil ab diesem Wert (%)</translation>
    </message>
    <message>
        <source>Demand</source>
        <translation>Nachfrage</translation>
    </message>
    <message>
        <source>%1, too full</source>
        <translation>%1, zu voll</translation>
    </message>
    <message>
        <source>capacity</source>
        <translation>Kapazität</translation>
    </message>
    <message>
        <source>whole floor</source>
        <translation>ganze Fläche</translation>
    </message>
    <message>
        <source>Each demand was kept up for %1, and its second half measured.</source>
        <translation>Jede Nachfrage hielt %1 an, gemessen wurde die zweite Hälfte.</translation>
    </message>
    <message>
        <source>What comes and what gets through</source>
        <translation>Was kommt und was durchkommt</translation>
    </message>
    <message>
        <source>People at the end of each run</source>
        <translation>Personen am Ende jedes Laufs</translation>
    </message>
    <message>
        <source>Level of service, and the mean people/m²</source>
        <translation>Qualitätsstufe und mittlere Pers./m²</translation>
    </message>
    <message>
        <source>Level of service</source>
        <translation>Qualitätsstufe</translation>
    </message>
    <message>
        <source>Mean speed in m/s, and as a share of the free speed</source>
        <translation>Mittleres Tempo in m/s und als Anteil des freien Tempos</translation>
    </message>
    <message>
        <source>Density distribution: %1</source>
        <translation>Dichteverteilung: %1</translation>
    </message>
    <message>
        <source>chance</source>
        <translation>Chance</translation>
    </message>
    <message>
        <source>error, people/m²</source>
        <translation>Fehler, Pers./m²</translation>
    </message>
    <message>
        <source>of the best spot</source>
        <translation>Anteil am Maximum</translation>
    </message>
    <message>
        <source>of the most tracks</source>
        <translation>Anteil am Maximum</translation>
    </message>
    <message>
        <source>level of service</source>
        <translation>Qualitätsstufe</translation>
    </message>
    <message>
        <source>ratio</source>
        <translation>Verhältnis</translation>
    </message>
    <message>
        <source>fitting the waypoints</source>
        <translation>Anpassen der Wegpunkte</translation>
    </message>
    <message>
        <source>evolution, best to worst</source>
        <translation>Evolution, beste bis schlechteste</translation>
    </message>
    <message>
        <source>round or generation</source>
        <translation>Runde oder Generation</translation>
    </message>
    <message>
        <source>map distance × 1000</source>
        <translation>Kartenabstand × 1000</translation>
    </message>
    <message>
        <source>result</source>
        <translation>Ergebnis</translation>
    </message>
    <message>
        <source>baseline</source>
        <translation>Referenz</translation>
    </message>
    <message>
        <source>Recorded</source>
        <translation>Aufgezeichnet</translation>
    </message>
    <message>
        <source>Learned</source>
        <translation>Gelernt</translation>
    </message>
    <message>
        <source>Baseline</source>
        <translation>Referenz</translation>
    </message>
    <message>
        <source>Map distance × 1000 (0 is best)</source>
        <translation>Kartenabstand × 1000 (0 ist ideal)</translation>
    </message>
    <message>
        <source>Routes&apos; total variation (0 is best)</source>
        <translation>Totalvariation der Routen (0 ist ideal)</translation>
    </message>
    <message>
        <source>Routes&apos; intersection (1 is best)</source>
        <translation>Schnittmenge der Routen (1 ist ideal)</translation>
    </message>
    <message>
        <source>Gaussians</source>
        <translation>Normalverteilungen</translation>
    </message>
    <message>
        <source>log-likelihood short of the best</source>
        <translation>Abstand zur besten Log-Likelihood</translation>
    </message>
    <message>
        <source>entrances</source>
        <translation>Eingänge</translation>
    </message>
    <message>
        <source>waypoints</source>
        <translation>Wegpunkte</translation>
    </message>
    <message>
        <source>learned from tracks</source>
        <translation>aus Spuren gelernt</translation>
    </message>
    <message>
        <source>%1 entrances, and %2 people a minute</source>
        <translation>%1 Eingänge und %2 Personen je Minute</translation>
    </message>
    <message>
        <source>%1 entrances</source>
        <translation>%1 Eingänge</translation>
    </message>
    <message>
        <source>From %1 tracks over %2, with a mean head count of %3.</source>
        <translation>Aus %1 Spuren über %2, bei im Mittel %3 Personen.</translation>
    </message>
    <message>
        <source>Entrances, waypoints and links</source>
        <translation>Eingänge, Wegpunkte und Verbindungen</translation>
    </message>
    <message>
        <source>Convergence</source>
        <translation>Konvergenz</translation>
    </message>
    <message>
        <source>Track density</source>
        <translation>Spurendichte</translation>
    </message>
    <message>
        <source>People a minute, from each entrance (rows) to each other</source>
        <translation>Personen je Minute, von jedem Eingang (Zeilen) zu jedem anderen</translation>
    </message>
    <message>
        <source>Its track map is %1 as far from the recording&apos;s as the baseline&apos;s, in which all trips are alike and take the shortest route.</source>
        <translation>Der Abstand der Spurenkarte zur Aufzeichnung beträgt %1 dessen der Referenz, in der alle Wege gleich häufig sind und die kürzeste Route nehmen.</translation>
    </message>
    <message>
        <source>Against the recording</source>
        <translation>Im Vergleich zur Aufzeichnung</translation>
    </message>
    <message>
        <source>How many Gaussians it takes</source>
        <translation>Wie viele Normalverteilungen nötig sind</translation>
    </message>
    <message>
        <source>Route choice</source>
        <translation>Routenwahl</translation>
    </message>
    <message>
        <source>α %1, β %2</source>
        <translation>α %1; β %2</translation>
    </message>
    <message>
        <source>+%1 more</source>
        <translation>+%1 weitere</translation>
    </message>
    <message>
        <source>exit %1</source>
        <translation>Ausgang %1</translation>
    </message>
    <message>
        <source>flow (people/s)</source>
        <translation>Fluss (Pers./s)</translation>
    </message>
    <message>
        <source>Flow through gates</source>
        <translation>Fluss durch die Tore</translation>
    </message>
    <message>
        <source>density (people/m²)</source>
        <translation>Dichte (Pers./m²)</translation>
    </message>
    <message>
        <source>speed (m/s)</source>
        <translation>Tempo (m/s)</translation>
    </message>
    <message>
        <source>Density in zones</source>
        <translation>Dichte in den Zonen</translation>
    </message>
    <message>
        <source>Speed in zones</source>
        <translation>Tempo in den Zonen</translation>
    </message>
    <message>
        <source>Flow in zones</source>
        <translation>Fluss in den Zonen</translation>
    </message>
    <message>
        <source>flow (people/m/s)</source>
        <translation>Fluss (Pers./m/s)</translation>
    </message>
    <message>
        <source>Speed against density</source>
        <translation>Tempo über der Dichte</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modell</translation>
    </message>
    <message>
        <source>T90 (min:s)</source>
        <translation>T90 (min:s)</translation>
    </message>
    <message>
        <source>Flow (people/s)</source>
        <translation>Fluss (Pers./s)</translation>
    </message>
    <message>
        <source>Stalled (runs)</source>
        <translation>Stillstand (Läufe)</translation>
    </message>
    <message>
        <source>never</source>
        <translation>nie</translation>
    </message>
    <message>
        <source>walking models</source>
        <translation>Gehmodelle</translation>
    </message>
    <message>
        <source>90% never got out</source>
        <translation>90&#xa0;% kamen nie hinaus</translation>
    </message>
    <message>
        <source>90% out between %1 and %2, by the model</source>
        <translation>90&#xa0;% draußen nach %1 bis %2, je nach Modell</translation>
    </message>
    <message>
        <source>Times and flows, with 90% intervals</source>
        <translation>Zeiten und Flüsse, mit 90-%-Intervallen</translation>
    </message>
    <message>
        <source>Trajectories of the first run</source>
        <translation>Trajektorien des ersten Laufs</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Made by</source>
        <translation>Erstellt mit</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Startwert</translation>
    </message>
    <message>
        <source>Site</source>
        <translation>Anlage</translation>
    </message>
    <message>
        <source>exits %1, gates %2, spawn areas %3</source>
        <translation>Ausgänge: %1, Tore: %2, Startbereiche: %3</translation>
    </message>
    <message>
        <source>Walking</source>
        <translation>Gehen</translation>
    </message>
    <message>
        <source>%1, at %2 m/s</source>
        <translation>%1, mit %2 m/s</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Ergebnis</translation>
    </message>
    <message>
        <source>time (min:s)</source>
        <translation>Zeit (min:s)</translation>
    </message>
    <message>
        <source>estimate, 90% band</source>
        <translation>Schätzung, 90-%-Band</translation>
    </message>
    <message>
        <source>%1, truth</source>
        <translation>%1, Realität</translation>
    </message>
    <message>
        <source>truth</source>
        <translation>Realität</translation>
    </message>
    <message>
        <source>people out</source>
        <translation>Personen</translation>
    </message>
    <message>
        <source>%1, nearest exit</source>
        <translation>%1, nächster Ausgang</translation>
    </message>
    <message>
        <source>forecast, 90% band</source>
        <translation>Prognose, 90-%-Band</translation>
    </message>
    <message>
        <source>nearest exit</source>
        <translation>nächster Ausgang</translation>
    </message>
    <message>
        <source>recorded</source>
        <translation>aufgezeichnet</translation>
    </message>
    <message>
        <source>people inside</source>
        <translation>Personen</translation>
    </message>
    <message>
        <source>estimate</source>
        <translation>Schätzung</translation>
    </message>
    <message>
        <source>as it is</source>
        <translation>unverändert</translation>
    </message>
    <message>
        <source>with the change</source>
        <translation>mit der Änderung</translation>
    </message>
    <message>
        <source>crowded</source>
        <translation>Gedränge</translation>
    </message>
    <message>
        <source>share of particles effective</source>
        <translation>Anteil wirksamer Partikel</translation>
    </message>
    <message>
        <source>misfit, in standard deviations</source>
        <translation>Abweichung, in Sigma</translation>
    </message>
    <message>
        <source>share or misfit</source>
        <translation>Anteil oder Abweichung</translation>
    </message>
    <message>
        <source>unexplained above this</source>
        <translation>darüber unerklärt</translation>
    </message>
    <message>
        <source>Camera counts</source>
        <translation>Kamerazählungen</translation>
    </message>
    <message>
        <source>Forecast</source>
        <translation>Prognose</translation>
    </message>
    <message>
        <source>Spread</source>
        <translation>Streuung</translation>
    </message>
    <message>
        <source>Chance of %1 people/m² or more</source>
        <translation>Chance auf %1 Pers./m² oder mehr</translation>
    </message>
    <message>
        <source>%1, ahead</source>
        <translation>%1, voraus</translation>
    </message>
    <message>
        <source>People have their exit&apos;s colour, or grey if it is not known.</source>
        <translation>Personen tragen die Farbe ihres Ausgangs, oder Grau, wenn er unbekannt ist.</translation>
    </message>
    <message>
        <source>Hatched floor is not observed.</source>
        <translation>Schraffierte Fläche wird nicht beobachtet.</translation>
    </message>
    <message>
        <source>No simulated crowd explains the latest counts, so do not rely on this forecast.</source>
        <translation>Keine simulierte Menge erklärt die letzten Zählungen. Verlassen Sie sich nicht auf diese Prognose.</translation>
    </message>
    <message>
        <source>From the counts up to %1. Ranges are 90% bands.</source>
        <translation>Aus den Zählungen bis %1. Bereiche sind 90-%-Bänder.</translation>
    </message>
    <message>
        <source>Observed</source>
        <translation>Beobachtet</translation>
    </message>
    <message>
        <source>a simulated truth</source>
        <translation>eine simulierte Realität</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>Filter</translation>
    </message>
    <message>
        <source>%1 method, %2 particles</source>
        <translation>Methode: %1, %2 Partikel</translation>
    </message>
    <message>
        <source>the paper&apos;s</source>
        <translation>Artikel</translation>
    </message>
    <message>
        <source>default</source>
        <translation>Standard</translation>
    </message>
    <message>
        <source>90% out at %1</source>
        <translation>90&#xa0;% draußen nach %1</translation>
    </message>
    <message>
        <source>%1 people/m²: %2</source>
        <translation>%1 Pers./m²: %2</translation>
    </message>
    <message>
        <source>Exit %1</source>
        <translation>Ausgang %1</translation>
    </message>
    <message>
        <source>%1 people (%2 to %3)</source>
        <translation>%1 Personen (%2 bis %3)</translation>
    </message>
    <message>
        <source>In %2, %1 people (%3 to %4)</source>
        <translation>In %2: %1 Personen (%3 bis %4)</translation>
    </message>
    <message>
        <source>90% not out by %1</source>
        <translation>90&#xa0;% nach %1 noch nicht draußen</translation>
    </message>
    <message>
        <source>%1 likely, at %2</source>
        <translation>zu %1, bei %2</translation>
    </message>
    <message>
        <source>not expected</source>
        <translation>nicht erwartet</translation>
    </message>
    <message>
        <source>forecast</source>
        <translation>Prognose</translation>
    </message>
    <message>
        <source>simulation</source>
        <translation>Simulation</translation>
    </message>
    <message>
        <source>Maps</source>
        <translation>Karten</translation>
    </message>
    <message>
        <source>Maps at several times</source>
        <translation>Karten zu mehreren Zeiten</translation>
    </message>
    <message>
        <source>People out, by exit</source>
        <translation>Personen draußen, je Ausgang</translation>
    </message>
    <message>
        <source>The filter&apos;s health</source>
        <translation>Zustand des Filters</translation>
    </message>
    <message>
        <source>The zones&apos; forecast</source>
        <translation>Prognose der Zonen</translation>
    </message>
    <message>
        <source>runs</source>
        <translation>Läufe</translation>
    </message>
    <message>
        <source>Case</source>
        <translation>Fall</translation>
    </message>
    <message>
        <source>Most through %1</source>
        <translation>Die meisten durch %1</translation>
    </message>
    <message>
        <source>Fastest</source>
        <translation>Am schnellsten</translation>
    </message>
    <message>
        <source>Slowest</source>
        <translation>Am langsamsten</translation>
    </message>
    <message>
        <source>Nine in ten of %1 runs lie in that range.</source>
        <translation>Neun Zehntel der %1 Läufe liegen in diesem Bereich.</translation>
    </message>
    <message>
        <source>%1 stalled or met the time limit.</source>
        <translation>%1 blieben stecken oder erreichten das Zeitlimit.</translation>
    </message>
    <message>
        <source>When 90% are out</source>
        <translation>Wann 90&#xa0;% draußen sind</translation>
    </message>
    <message>
        <source>people through the exit</source>
        <translation>Personen durch den Ausgang</translation>
    </message>
    <message>
        <source>Extreme cases</source>
        <translation>Extremfälle</translation>
    </message>
    <message>
        <source>&amp;System Colours</source>
        <translation>&amp;Systemfarben</translation>
    </message>
    <message>
        <source>&amp;Light</source>
        <translation>&amp;Hell</translation>
    </message>
    <message>
        <source>&amp;Dark</source>
        <translation>&amp;Dunkel</translation>
    </message>
    <message>
        <source>Lan&amp;guage</source>
        <translation>S&amp;prache</translation>
    </message>
    <message>
        <source>The language will change when Throng next starts.</source>
        <translation>Die Sprache wechselt beim nächsten Start von Throng.</translation>
    </message>
    <message>
        <source>The System&apos;s</source>
        <translation>Wie das System</translation>
    </message>
    <message>
        <source>Liking for %1</source>
        <translation>Vorliebe für %1</translation>
    </message>
    <message>
        <source>Pull of the nearest exit</source>
        <translation>Zug zum nächsten Ausgang</translation>
    </message>
    <message>
        <source>Share who have set off</source>
        <translation>Anteil aufgebrochen</translation>
    </message>
    <message>
        <source>Walking pace</source>
        <translation>Gehtempo</translation>
    </message>
    <message>
        <source>Flow through doors</source>
        <translation>Fluss durch Türen</translation>
    </message>
    <message>
        <source>Flow at %1</source>
        <translation>Fluss an %1</translation>
    </message>
    <message>
        <source>Rate of arrivals</source>
        <translation>Ankunftsrate</translation>
    </message>
    <message>
        <source>Arrivals at %1</source>
        <translation>Ankünfte an %1</translation>
    </message>
    <message>
        <source>Head count of %1</source>
        <translation>Personenzahl in %1</translation>
    </message>
    <message>
        <source>Size of bursts</source>
        <translation>Größe der Schübe</translation>
    </message>
    <message>
        <source>%1, burst%2: size</source>
        <translation>%1, Schub%2: Größe</translation>
    </message>
    <message>
        <source>Delay of bursts</source>
        <translation>Verspätung der Schübe</translation>
    </message>
    <message>
        <source>%1, burst%2: delay</source>
        <translation>%1, Schub%2: Verspätung</translation>
    </message>
    <message>
        <source>Time to set off</source>
        <translation>Zeit bis zum Aufbruch</translation>
    </message>
    <message>
        <source>Spread of setting off</source>
        <translation>Streuung des Aufbruchs</translation>
    </message>
    <message>
        <source>Symmetry of setting off</source>
        <translation>Symmetrie des Aufbruchs</translation>
    </message>
    <message>
        <source>Time to set off in %1</source>
        <translation>Aufbruch in %1</translation>
    </message>
    <message>
        <source>Share in a second wave</source>
        <translation>Anteil der zweiten Welle</translation>
    </message>
    <message>
        <source>Delay of a second wave</source>
        <translation>Abstand der zweiten Welle</translation>
    </message>
    <message>
        <source>Spacing in queues</source>
        <translation>Abstand im Stau</translation>
    </message>
    <message>
        <source>Flow, last over first</source>
        <translation>Fluss, Ende zu Anfang</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 s</translation>
    </message>
    <message>
        <source>prior</source>
        <translation>a priori</translation>
    </message>
    <message>
        <source>sensors tell nothing</source>
        <translation>Sensoren sagen nichts</translation>
    </message>
    <message>
        <source>misfit</source>
        <translation>Abweichung</translation>
    </message>
    <message>
        <source>Peak</source>
        <translation>Spitze</translation>
    </message>
    <message>
        <source>Densest near %1, at about %2: %3 people/m²</source>
        <translation>Am dichtesten bei %1, etwa um %2: %3 Personen/m²</translation>
    </message>
    <message>
        <source>%1 is %2 of what was stated</source>
        <translation>%1 liegt bei %2 der Angabe</translation>
    </message>
    <message>
        <source>The readings differ from the scenario: %1. Check its numbers.</source>
        <translation>Die Messwerte weichen vom Szenario ab: %1. Prüfen Sie seine Zahlen.</translation>
    </message>
    <message>
        <source>What the sensors tell of the causes</source>
        <translation>Was die Sensoren über die Ursachen sagen</translation>
    </message>
    <message>
        <source>Share who skirt a queue</source>
        <translation>Anteil, der Staus umgeht</translation>
    </message>
    <message>
        <source>Share who change queues</source>
        <translation>Anteil, der die Schlange wechselt</translation>
    </message>
    <message>
        <source>Validation</source>
        <translation>Validierung</translation>
    </message>
    <message>
        <source>passes</source>
        <translation>bestanden</translation>
    </message>
    <message>
        <source>fails</source>
        <translation>nicht bestanden</translation>
    </message>
    <message>
        <source>A model that fails validation is wrong about real flows, and is no second opinion.</source>
        <translation>Ein Modell, das die Validierung nicht besteht, gibt reale Flüsse falsch wieder und ist keine zweite Meinung.</translation>
    </message>
    <message>
        <source>Rate of gates</source>
        <translation>Rate der Tore</translation>
    </message>
    <message>
        <source>Rate of %1</source>
        <translation>Rate von %1</translation>
    </message>
    <message>
        <source>The whole building</source>
        <translation>Das ganze Gebäude</translation>
    </message>
    <message>
        <source>all sensors</source>
        <translation>alle Sensoren</translation>
    </message>
    <message>
        <source>other sensors</source>
        <translation>übrige Sensoren</translation>
    </message>
    <message>
        <source>no sensors</source>
        <translation>keine Sensoren</translation>
    </message>
    <message>
        <source>camera</source>
        <translation>Kamera</translation>
    </message>
    <message>
        <source>ideal camera</source>
        <translation>ideale Kamera</translation>
    </message>
    <message>
        <source>wide camera</source>
        <translation>Weitwinkelkamera</translation>
    </message>
    <message>
        <source>long camera</source>
        <translation>Telekamera</translation>
    </message>
    <message>
        <source>overhead sensor</source>
        <translation>Deckensensor</translation>
    </message>
    <message>
        <source>door counter</source>
        <translation>Türzähler</translation>
    </message>
    <message>
        <source>zone counter</source>
        <translation>Zonenzähler</translation>
    </message>
    <message>
        <source>%1 m</source>
        <translation>%1 m</translation>
    </message>
    <message>
        <source>alone</source>
        <translation>allein</translation>
    </message>
    <message>
        <source>%1/m²</source>
        <translation>%1/m²</translation>
    </message>
    <message>
        <source>counted, of 1 person/m²</source>
        <translation>gezählt, bei 1 Person/m²</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>Kosten</translation>
    </message>
    <message>
        <source>Score (%)</source>
        <translation>Wertung (%)</translation>
    </message>
    <message>
        <source>Bands held (%)</source>
        <translation>Band hielt (%)</translation>
    </message>
    <message>
        <source>interval score (%)</source>
        <translation>Intervallwertung (%)</translation>
    </message>
    <message>
        <source>T90</source>
        <translation>T90</translation>
    </message>
    <message>
        <source>the density in %1, up to %2 ahead</source>
        <translation>die Dichte in %1, bis zu %2 voraus</translation>
    </message>
    <message>
        <source>the head count, up to %1 ahead</source>
        <translation>die Personenzahl, bis zu %1 voraus</translation>
    </message>
    <message>
        <source>For %1, its score is %2 and its bands held %3 of the time.</source>
        <translation>Für %1 beträgt die Wertung %2, und die Bänder hielten in %3 der Fälle.</translation>
    </message>
    <message>
        <source>Its error is %1.</source>
        <translation>Ihr Fehler beträgt %1.</translation>
    </message>
    <message>
        <source>It sees %1 of the floor. Truths: %2. Observed: %3. Particles: %4.</source>
        <translation>Sie sieht %1 des Bodens. Realitäten: %2. Beobachtet: %3. Partikel: %4.</translation>
    </message>
    <message>
        <source>The best spot alone takes %1 off the forecast&apos;s error.</source>
        <translation>Die beste Stelle allein senkt den Fehler der Prognose um %1.</translation>
    </message>
    <message>
        <source>sensor layouts</source>
        <translation>Sensoranordnungen</translation>
    </message>
    <message>
        <source>Scores and errors, with 90% intervals. Lower is better; = marks a tie</source>
        <translation>Wertungen und Fehler mit 90-%-Intervallen. Niedriger ist besser; = heißt gleichauf</translation>
    </message>
    <message>
        <source>Cover against score</source>
        <translation>Abdeckung und Wertung</translation>
    </message>
    <message>
        <source>cost</source>
        <translation>Kosten</translation>
    </message>
    <message>
        <source>expected error (%)</source>
        <translation>erwarteter Fehler (%)</translation>
    </message>
    <message>
        <source>within the budget</source>
        <translation>im Budget</translation>
    </message>
    <message>
        <source>beyond it</source>
        <translation>darüber</translation>
    </message>
    <message>
        <source>one more sensor stops paying</source>
        <translation>ein weiterer Sensor lohnt nicht mehr</translation>
    </message>
    <message>
        <source>Sensor</source>
        <translation>Sensor</translation>
    </message>
    <message>
        <source>Storey</source>
        <translation>Geschoss</translation>
    </message>
    <message>
        <source>Place (m)</source>
        <translation>Ort (m)</translation>
    </message>
    <message>
        <source>Height (m)</source>
        <translation>Höhe (m)</translation>
    </message>
    <message>
        <source>Heading (°)</source>
        <translation>Richtung (°)</translation>
    </message>
    <message>
        <source>Tilt (°)</source>
        <translation>Neigung (°)</translation>
    </message>
    <message>
        <source>Lens (°)</source>
        <translation>Objektiv (°)</translation>
    </message>
    <message>
        <source>Pixels a metre</source>
        <translation>Pixel je Meter</translation>
    </message>
    <message>
        <source>Error if it fails (%)</source>
        <translation>Fehler bei Ausfall (%)</translation>
    </message>
    <message>
        <source>Error against cost, as the search expects it</source>
        <translation>Fehler und Kosten, wie die Suche sie erwartet</translation>
    </message>
    <message>
        <source>Plan of %1</source>
        <translation>Plan: %1</translation>
    </message>
    <message>
        <source>Schedule of %1</source>
        <translation>Geräteliste: %1</translation>
    </message>
    <message>
        <source>%1 min</source>
        <translation>%1 min</translation>
    </message>
    <message>
        <source>%1 h</source>
        <translation>%1 Std.</translation>
    </message>
    <message>
        <source>%1 people/m²</source>
        <translation>%1 Pers./m²</translation>
    </message>
    <message>
        <source>%1 people</source>
        <translation>%1 Personen</translation>
    </message>
    <message>
        <source>easing: %1 is no longer expected</source>
        <translation>klingt ab: %1 nicht mehr erwartet</translation>
    </message>
    <message>
        <source>%1 or more now (%2 likely)</source>
        <translation>jetzt %1 oder mehr (zu %2)</translation>
    </message>
    <message>
        <source>working</source>
        <translation>in Ordnung</translation>
    </message>
    <message>
        <source>counts nobody</source>
        <translation>zählt niemanden</translation>
    </message>
    <message>
        <source>wrong clock</source>
        <translation>Uhr geht falsch</translation>
    </message>
    <message>
        <source>silent</source>
        <translation>stumm</translation>
    </message>
    <message>
        <source>frozen</source>
        <translation>eingefroren</translation>
    </message>
    <message>
        <source>impossible counts</source>
        <translation>unmögliche Werte</translation>
    </message>
    <message>
        <source>not tied</source>
        <translation>nicht zugeordnet</translation>
    </message>
    <message>
        <source>Alert</source>
        <translation>Alarm</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>Chance</source>
        <translation>Wahrscheinlichkeit</translation>
    </message>
    <message>
        <source>raised</source>
        <translation>ausgelöst</translation>
    </message>
    <message>
        <source>cleared</source>
        <translation>aufgehoben</translation>
    </message>
    <message>
        <source>The latest alerts</source>
        <translation>Die letzten Alarme</translation>
    </message>
    <message>
        <source>straight line</source>
        <translation>Gerade</translation>
    </message>
    <message>
        <source>people in %1 s</source>
        <translation>Personen in %1 s</translation>
    </message>
    <message>
        <source>Hits</source>
        <translation>Treffer</translation>
    </message>
    <message>
        <source>Misses</source>
        <translation>Verpasst</translation>
    </message>
    <message>
        <source>False alarms</source>
        <translation>Fehlalarme</translation>
    </message>
    <message>
        <source>Warning time</source>
        <translation>Vorwarnzeit</translation>
    </message>
    <message>
        <source>%1 forecasts of counters&apos; counts. Their 90% bands held %2.</source>
        <translation>%1 Prognosen von Zählerwerten. Ihre 90-%-Bänder enthielten %2.</translation>
    </message>
    <message>
        <source>People past the counters</source>
        <translation>Personen an den Zählern</translation>
    </message>
    <message>
        <source>Alerts</source>
        <translation>Alarme</translation>
    </message>
    <message>
        <source>From %1: %2.</source>
        <translation>Ab %1: %2.</translation>
    </message>
    <message>
        <source>What if</source>
        <translation>Was wäre, wenn</translation>
    </message>
    <message>
        <source>Not live: a recording, %1 in</source>
        <translation>Nicht live: Aufzeichnung, bei %1</translation>
    </message>
    <message>
        <source>Not live: a simulation, %1 in</source>
        <translation>Nicht live: Simulation, bei %1</translation>
    </message>
    <message>
        <source>Live, data %1 old</source>
        <translation>Live, Daten %1 alt</translation>
    </message>
    <message>
        <source>No connection. What is shown is %1 old.</source>
        <translation>Keine Verbindung. Die Anzeige ist %1 alt.</translation>
    </message>
    <message>
        <source>No data. What is shown is %1 old.</source>
        <translation>Keine Daten. Die Anzeige ist %1 alt.</translation>
    </message>
    <message>
        <source>Sensors that are not used: %1</source>
        <translation>Nicht verwendete Sensoren: %1</translation>
    </message>
    <message>
        <source>Silent cameras: %1</source>
        <translation>Stumme Kameras: %1</translation>
    </message>
    <message>
        <source>%1 to %2 in %3</source>
        <translation>%1 bis %2 in %3</translation>
    </message>
    <message>
        <source>90% out in %1 to %2</source>
        <translation>90&#xa0;% draußen in %1 bis %2</translation>
    </message>
    <message>
        <source>%1 within %2</source>
        <translation>%1 binnen %2</translation>
    </message>
    <message>
        <source>Waiting for the first counts…</source>
        <translation>Warten auf die ersten Zählungen…</translation>
    </message>
    <message>
        <source>Looking ahead…</source>
        <translation>Blick voraus…</translation>
    </message>
    <message>
        <source>No alerts are set up</source>
        <translation>Keine Alarme eingerichtet</translation>
    </message>
    <message>
        <source>No alert</source>
        <translation>Kein Alarm</translation>
    </message>
    <message>
        <source>The counts don&apos;t fit the model. Do not rely on this forecast.</source>
        <translation>Die Zählungen passen nicht zum Modell. Verlassen Sie sich nicht auf diese Prognose.</translation>
    </message>
    <message>
        <source>reaches %1 in about %2 (%3 likely)</source>
        <translation>erreicht %1 in etwa %2 (zu %3)</translation>
    </message>
    <message>
        <source>Catching up. What is shown is %1 old.</source>
        <translation>Wird aufgeholt. Die Anzeige ist %1 alt.</translation>
    </message>
    <message>
        <source>Not up to date</source>
        <translation>Nicht aktuell</translation>
    </message>
    <message>
        <source>About %1 people now</source>
        <translation>Jetzt etwa %1 Personen</translation>
    </message>
</context>
<context>
    <name>throng::AnswerPanel</name>
    <message>
        <source> /m²</source>
        <translation> /m²</translation>
    </message>
    <message>
        <source>Crowded from</source>
        <translation>Gedränge ab</translation>
    </message>
    <message>
        <source>Waiting for the first counts…</source>
        <translation>Warten auf die ersten Zählungen…</translation>
    </message>
    <message>
        <source>Preparing the crowds…</source>
        <translation>Mengen werden vorbereitet…</translation>
    </message>
    <message>
        <source>This cannot be forecast yet</source>
        <translation>Noch keine Prognose möglich</translation>
    </message>
    <message>
        <source>Stopped before its first forecast</source>
        <translation>Vor der ersten Prognose beendet</translation>
    </message>
    <message>
        <source>Looking ahead…</source>
        <translation>Blick voraus…</translation>
    </message>
    <message>
        <source>One simulated crowd, with no forecast</source>
        <translation>Eine simulierte Menge, ohne Prognose</translation>
    </message>
    <message>
        <source>Live: the newest data is %1 old</source>
        <translation>Live: Die neuesten Daten sind %1 alt</translation>
    </message>
    <message>
        <source>From the counts up to %1</source>
        <translation>Aus den Zählungen bis %1</translation>
    </message>
    <message>
        <source>From %1 of counts</source>
        <translation>Aus %1 Zählzeit</translation>
    </message>
    <message>
        <source>Before any movement is seen</source>
        <translation>Bevor Bewegung zu sehen ist</translation>
    </message>
    <message>
        <source>truth %1</source>
        <translation>Realität %1</translation>
    </message>
    <message>
        <source>recorded %1</source>
        <translation>aufgezeichnet %1</translation>
    </message>
    <message>
        <source>%1 of %2 particles effective</source>
        <translation>%1 von %2 Partikeln wirksam</translation>
    </message>
    <message>
        <source>misfit %1</source>
        <translation>Abweichung %1</translation>
    </message>
    <message>
        <source>%1 rows passed over</source>
        <translation>%1 Zeilen übergangen</translation>
    </message>
    <message>
        <source>keeping up with %1× real time at most</source>
        <translation>höchstens %1× Echtzeit möglich</translation>
    </message>
    <message>
        <source>making the final forecast…</source>
        <translation>letzte Prognose läuft…</translation>
    </message>
    <message>
        <source>No simulated crowd explains the latest counts, so do not rely on this forecast. Check the layout, the arrivals and the cameras.</source>
        <translation>Keine simulierte Menge erklärt die letzten Zählungen. Verlassen Sie sich nicht auf diese Prognose, und prüfen Sie Plan, Ankünfte und Kameras.</translation>
    </message>
    <message>
        <source>%1 of %2 simulated crowds stalled or met the time limit, so the real time may be longer.</source>
        <translation>%1 von %2 simulierten Mengen blieben stecken oder erreichten das Zeitlimit. Die wahre Zeit kann daher länger sein.</translation>
    </message>
    <message>
        <source>No counts have come for %1. The forecast is as old.</source>
        <translation>Seit %1 kamen keine Zählungen. So alt ist auch die Prognose.</translation>
    </message>
    <message>
        <source>Cameras that have gone silent: %1. What they saw counts as unseen.</source>
        <translation>Verstummte Kameras: %1. Ihr Bereich gilt als ungesehen.</translation>
    </message>
    <message>
        <source>%1 of %2 sensors in use…</source>
        <translation>%1 von %2 Sensoren verwendet…</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>The broker cannot be reached. Throng keeps trying.</source>
        <translation>Der Broker ist nicht erreichbar. Throng versucht es weiter.</translation>
    </message>
    <message>
        <source>Sensors that are not used: %1</source>
        <translation>Nicht verwendete Sensoren: %1</translation>
    </message>
    <message>
        <source>Catching up. What is shown is %1 old.</source>
        <translation>Wird aufgeholt. Die Anzeige ist %1 alt.</translation>
    </message>
</context>
<context>
    <name>throng::AnswerTiles</name>
    <message>
        <source>%1 people</source>
        <translation>%1 Personen</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 bis %2</translation>
    </message>
    <message>
        <source>%1 likely</source>
        <translation>Chance %1</translation>
    </message>
    <message>
        <source>up to %1 people/m²</source>
        <translation>bis %1 Pers./m²</translation>
    </message>
    <message>
        <source>Draw zones in Edit, to see which may get crowded.</source>
        <translation>Zeichnen Sie unter „Entwurf“ Zonen, um zu sehen, wo es eng werden kann.</translation>
    </message>
    <message>
        <source>+%1 more</source>
        <translation>+%1 weitere</translation>
    </message>
</context>
<context>
    <name>throng::BacktestPage</name>
    <message>
        <source>Backtest</source>
        <translation>Rückvergleich</translation>
    </message>
    <message>
        <source>Forecasts a recording again and again, each time from its past alone, and scores the forecasts beside two that need no model: the last frame, and the last minute&apos;s mean. It tells whether Throng is any good at your venue.</source>
        <translation>Prognostiziert eine Aufzeichnung immer wieder, jeweils nur aus ihrer Vergangenheit, und bewertet die Prognosen neben zweien, die kein Modell brauchen: dem letzten Bild und dem Mittel der letzten Minute. So zeigt sich, ob Throng an Ihrem Ort etwas taugt.</translation>
    </message>
    <message>
        <source>Choose a recording…</source>
        <translation>Aufzeichnung wählen…</translation>
    </message>
    <message>
        <source>Recording</source>
        <translation>Aufzeichnung</translation>
    </message>
    <message>
        <source>&amp;Look ahead</source>
        <translation>&amp;Vorausblick</translation>
    </message>
    <message>
        <source> s</source>
        <translation> s</translation>
    </message>
    <message>
        <source>Eve&amp;ry</source>
        <translation>A&amp;lle</translation>
    </message>
    <message>
        <source>&amp;Particles</source>
        <translation>&amp;Partikel</translation>
    </message>
    <message>
        <source>See&amp;d</source>
        <translation>Start&amp;wert</translation>
    </message>
    <message>
        <source>The forecast&apos;s error beside a straight line&apos;s, and how often its bands held</source>
        <translation>Den Fehler der Prognose neben dem einer Geraden, und wie oft ihre Bänder hielten</translation>
    </message>
    <message>
        <source>Each alert&apos;s hits, misses, false alarms and warning time</source>
        <translation>Treffer, Versäumnisse, Fehlalarme und Vorwarnzeit jedes Alarms</translation>
    </message>
</context>
<context>
    <name>throng::BranchDialog</name>
    <message>
        <source>Compare</source>
        <translation>Vergleichen</translation>
    </message>
    <message>
        <source>What If, From Now</source>
        <translation>Was wäre, wenn – ab jetzt</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Öffnen</translation>
    </message>
    <message>
        <source>Send</source>
        <translation>Umleiten</translation>
    </message>
    <message>
        <source>What to do</source>
        <translation>Maßnahme</translation>
    </message>
    <message>
        <source>Gate or exit</source>
        <translation>Tor oder Ausgang</translation>
    </message>
    <message>
        <source>% of those bound for</source>
        <translation> % derer mit Ziel</translation>
    </message>
    <message>
        <source>to %1</source>
        <translation>nach %1</translation>
    </message>
    <message>
        <source>What if, from now</source>
        <translation>Was wäre, wenn – ab jetzt</translation>
    </message>
    <message>
        <source>Forecasts the crowd as it now stands twice, with your change and without. People go round a gate that is closed, and leave a closed exit for the nearest other. An exit that is opened takes all who are nearer to it than to their own.</source>
        <translation>Prognostiziert die jetzige Menge zweimal, mit Ihrer Änderung und ohne. Personen umgehen ein geschlossenes Tor und wechseln von einem geschlossenen Ausgang zum nächsten anderen. Ein geöffneter Ausgang nimmt alle auf, die ihm näher sind als ihrem eigenen.</translation>
    </message>
    <message>
        <source>exit %1</source>
        <translation>Ausgang %1</translation>
    </message>
    <message>
        <source>Comparing…</source>
        <translation>Vergleich läuft…</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Anhalten</translation>
    </message>
    <message>
        <source>Reverse</source>
        <translation>Umkehren</translation>
    </message>
    <message>
        <source>every %1</source>
        <translation>jedes %1</translation>
    </message>
    <message>
        <source>Hold back</source>
        <translation>Zurückhalten</translation>
    </message>
    <message>
        <source> s</source>
        <translation> s</translation>
    </message>
    <message>
        <source>Get people out soonest</source>
        <translation>Am schnellsten räumen</translation>
    </message>
    <message>
        <source>Keep the peak density lowest</source>
        <translation>Höchste Dichte niedrig halten</translation>
    </message>
    <message>
        <source>What to aim at</source>
        <translation>Worauf gezielt wird</translation>
    </message>
    <message>
        <source>Advise me</source>
        <translation>Empfehlen</translation>
    </message>
    <message>
        <source>Searching…</source>
        <translation>Suche…</translation>
    </message>
    <message>
        <source>%1. %2. %3</source>
        <translation>%1. %2. %3</translation>
    </message>
</context>
<context>
    <name>throng::BrokerDialog</name>
    <message>
        <source>Connect to see what is arriving.</source>
        <translation>Verbinden Sie sich, um zu sehen, was ankommt.</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>Gerät</translation>
    </message>
    <message>
        <source>Last reading</source>
        <translation>Letzter Wert</translation>
    </message>
    <message>
        <source>Counts</source>
        <translation>Zählt</translation>
    </message>
    <message>
        <source>Its directions</source>
        <translation>Seine Richtungen</translation>
    </message>
    <message>
        <source>Observe a Broker</source>
        <translation>Einen Broker beobachten</translation>
    </message>
    <message>
        <source>Password, which is never saved</source>
        <translation>Passwort, wird nie gespeichert</translation>
    </message>
    <message>
        <source>For mqtts, where the system&apos;s own don&apos;t do</source>
        <translation>Für mqtts, wenn die des Systems nicht genügen</translation>
    </message>
    <message>
        <source>A topic for forecasts and alerts, if any</source>
        <translation>Ein Topic für Prognosen und Alarme, falls gewünscht</translation>
    </message>
    <message>
        <source>A folder from which a restart goes on, if any</source>
        <translation>Ein Ordner, aus dem ein Neustart fortsetzt, falls gewünscht</translation>
    </message>
    <message>
        <source>Connect</source>
        <translation>Verbinden</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>Adresse</translation>
    </message>
    <message>
        <source>User</source>
        <translation>Benutzer</translation>
    </message>
    <message>
        <source>Certificates</source>
        <translation>Zertifikate</translation>
    </message>
    <message>
        <source>Publish under</source>
        <translation>Senden unter</translation>
    </message>
    <message>
        <source>Keep the run in</source>
        <translation>Lauf ablegen in</translation>
    </message>
    <message>
        <source>Connecting…</source>
        <translation>Verbinde…</translation>
    </message>
    <message>
        <source>Connected. Readings so far: %1.</source>
        <translation>Verbunden. Bisherige Messwerte: %1.</translation>
    </message>
    <message>
        <source>The broker cannot be reached. Throng keeps trying.</source>
        <translation>Der Broker ist nicht erreichbar. Throng versucht es weiter.</translation>
    </message>
    <message>
        <source>nothing</source>
        <translation>nichts</translation>
    </message>
    <message>
        <source>Use this broker</source>
        <translation>Diesen Broker verwenden</translation>
    </message>
</context>
<context>
    <name>throng::CameraPane</name>
    <message>
        <source>Forget Them</source>
        <translation>Verwerfen</translation>
    </message>
    <message>
        <source>What it would see of one person to each square metre. Those whom it misses are orange.</source>
        <translation>Was sie bei einer Person je Quadratmeter sähe. Wen sie übersieht, ist orange.</translation>
    </message>
    <message>
        <source>Control Points…</source>
        <translation>Passpunkte…</translation>
    </message>
    <message>
        <source>Match a frame of its video with the plan, to read a detector&apos;s boxes.</source>
        <translation>Ein Bild ihres Videos mit dem Plan abgleichen, um die Boxen eines Detektors zu lesen.</translation>
    </message>
    <message>
        <source>Change Control Points</source>
        <translation>Passpunkte ändern</translation>
    </message>
    <message>
        <source>Sees the floor from %1 to %2 m</source>
        <translation>Sieht den Boden von %1 bis %2 m</translation>
    </message>
    <message>
        <source>Sees no floor straight ahead</source>
        <translation>Sieht geradeaus keinen Boden</translation>
    </message>
</context>
<context>
    <name>throng::CameraStudyPage</name>
    <message>
        <source>&amp;Truths</source>
        <translation>&amp;Realitäten</translation>
    </message>
    <message>
        <source>&amp;Particles</source>
        <translation>&amp;Partikel</translation>
    </message>
    <message>
        <source>&amp;Observe until</source>
        <translation>Be&amp;obachten bis</translation>
    </message>
    <message>
        <source> s</source>
        <translation> s</translation>
    </message>
    <message>
        <source>half of T90</source>
        <translation>halbe T90</translation>
    </message>
    <message>
        <source>First see&amp;d</source>
        <translation>Erster Start&amp;wert</translation>
    </message>
    <message>
        <source>T90</source>
        <translation>T90</translation>
    </message>
    <message>
        <source>Crowding in zones</source>
        <translation>Gedränge in Zonen</translation>
    </message>
    <message>
        <source>Zones</source>
        <translation>Zonen</translation>
    </message>
    <message>
        <source>&amp;Aim at</source>
        <translation>&amp;Ziel</translation>
    </message>
    <message>
        <source>The head count</source>
        <translation>Die Personenzahl</translation>
    </message>
    <message>
        <source>All zones</source>
        <translation>Alle Zonen</translation>
    </message>
    <message>
        <source>two minutes</source>
        <translation>zwei Minuten</translation>
    </message>
</context>
<context>
    <name>throng::Canvas</name>
    <message>
        <source>Plan</source>
        <translation>Plan</translation>
    </message>
    <message>
        <source>x %1, y %2  ·  grid %3 m</source>
        <translation>x %1; y %2  ·  Raster %3 m</translation>
    </message>
</context>
<context>
    <name>throng::CapacityPage</name>
    <message>
        <source>Capacity</source>
        <translation>Kapazität</translation>
    </message>
    <message>
        <source>Keeps the scenario&apos;s arrivals coming at 1 to 11 times their rate, and finds where more come than can leave. It measures the whole floor, and each zone that you have drawn in Edit.</source>
        <translation>Lässt die Ankünfte des Szenarios mit dem 1- bis 11-Fachen ihrer Rate andauern und findet, ab wann mehr kommen, als gehen können. Gemessen werden die ganze Fläche und jede Zone, die Sie unter „Entwurf“ gezeichnet haben.</translation>
    </message>
    <message>
        <source>See&amp;d</source>
        <translation>Start&amp;wert</translation>
    </message>
    <message>
        <source>The demand at which the venue stops coping</source>
        <translation>Die Nachfrage, ab der der Ort überlastet ist</translation>
    </message>
    <message>
        <source>Flow, density and delay against demand, for each zone</source>
        <translation>Fluss, Dichte und Verzögerung über der Nachfrage, für jede Zone</translation>
    </message>
</context>
<context>
    <name>throng::ChartPanel</name>
    <message>
        <source>People out, by exit</source>
        <translation>Personen draußen, je Ausgang</translation>
    </message>
    <message>
        <source>Zones and gates…</source>
        <translation>Zonen und Tore…</translation>
    </message>
    <message>
        <source>Health</source>
        <translation>Zustand</translation>
    </message>
    <message>
        <source>The filter&apos;s health</source>
        <translation>Zustand des Filters</translation>
    </message>
    <message>
        <source>Head count</source>
        <translation>Personenzahl</translation>
    </message>
    <message>
        <source>What the sensors tell</source>
        <translation>Was die Sensoren sagen</translation>
    </message>
    <message>
        <source>All causes</source>
        <translation>Alle Ursachen</translation>
    </message>
    <message>
        <source>The cause to show</source>
        <translation>Anzuzeigende Ursache</translation>
    </message>
    <message>
        <source>Exits</source>
        <translation>Ausgänge</translation>
    </message>
    <message>
        <source>Queues</source>
        <translation>Warteschlangen</translation>
    </message>
    <message>
        <source>Waiting times</source>
        <translation>Wartezeiten</translation>
    </message>
    <message>
        <source>The quantity to show</source>
        <translation>Die anzuzeigende Größe</translation>
    </message>
    <message>
        <source>Queue ahead, by zone</source>
        <translation>Erwartete Warteschlange, je Zone</translation>
    </message>
    <message>
        <source>people queueing</source>
        <translation>wartende Personen</translation>
    </message>
    <message>
        <source>Waiting time ahead, by zone</source>
        <translation>Erwartete Wartezeit, je Zone</translation>
    </message>
    <message>
        <source>seconds</source>
        <translation>Sekunden</translation>
    </message>
</context>
<context>
    <name>throng::CompareCamerasPage</name>
    <message>
        <source>Layouts</source>
        <translation>Anordnungen</translation>
    </message>
    <message>
        <source>Forecast through %1</source>
        <translation>Prognose durch %1</translation>
    </message>
    <message>
        <source>Compare sensors</source>
        <translation>Sensoren vergleichen</translation>
    </message>
    <message>
        <source>Forecasts the same simulated crowds through each layout, with the whole floor seen, and with nothing seen. It ranks them by how narrow their bands are, and how often those hold.</source>
        <translation>Prognostiziert dieselben simulierten Mengen durch jede Anordnung, mit Sicht auf den ganzen Boden und ohne jede Sicht. Gereiht wird danach, wie schmal die Bänder sind und wie oft sie halten.</translation>
    </message>
    <message>
        <source>A ranking of the layouts by forecast error, beside no sensors at all</source>
        <translation>Eine Rangfolge der Anordnungen nach Prognosefehler, neben gar keinen Sensoren</translation>
    </message>
    <message>
        <source>A map of what each sees, and a schedule for the installer</source>
        <translation>Eine Karte dessen, was jede sieht, und eine Liste für den Installateur</translation>
    </message>
</context>
<context>
    <name>throng::EditorPage</name>
    <message>
        <source>To the grid</source>
        <translation>Am Raster</translation>
    </message>
    <message>
        <source>To corners</source>
        <translation>An Ecken</translation>
    </message>
    <message>
        <source>To edges</source>
        <translation>An Kanten</translation>
    </message>
    <message>
        <source>To angles of 15°</source>
        <translation>An Winkeln von 15°</translation>
    </message>
    <message>
        <source>Snap</source>
        <translation>Einrasten</translation>
    </message>
    <message>
        <source>Ways</source>
        <translation>Wege</translation>
    </message>
    <message>
        <source>Distances</source>
        <translation>Abstände</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>Einpassen</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>Starten</translation>
    </message>
    <message>
        <source>Cu&amp;t</source>
        <translation>&amp;Ausschneiden</translation>
    </message>
    <message>
        <source>Cut</source>
        <translation>Ausschneiden</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Kopieren</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>&amp;Einfügen</translation>
    </message>
    <message>
        <source>D&amp;uplicate</source>
        <translation>&amp;Duplizieren</translation>
    </message>
    <message>
        <source>Duplicate</source>
        <translation>Duplizieren</translation>
    </message>
    <message>
        <source>&amp;Delete</source>
        <translation>&amp;Löschen</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Löschen</translation>
    </message>
    <message>
        <source>Select &amp;All</source>
        <translation>Alles aus&amp;wählen</translation>
    </message>
    <message>
        <source>&amp;Hide or Show</source>
        <translation>Aus- oder ein&amp;blenden</translation>
    </message>
    <message>
        <source>&amp;Lock or Unlock</source>
        <translation>&amp;Sperren oder entsperren</translation>
    </message>
    <message>
        <source>&amp;Origins and Destinations…</source>
        <translation>&amp;Quellen und Ziele…</translation>
    </message>
    <message>
        <source>&amp;Background Image…</source>
        <translation>&amp;Hintergrundbild…</translation>
    </message>
    <message>
        <source>Background Image</source>
        <translation>Hintergrundbild</translation>
    </message>
    <message>
        <source>&amp;Scale the Image</source>
        <translation>Bild&amp;maßstab festlegen</translation>
    </message>
    <message>
        <source>Zoom &amp;In</source>
        <translation>Ver&amp;größern</translation>
    </message>
    <message>
        <source>Zoom &amp;Out</source>
        <translation>Ver&amp;kleinern</translation>
    </message>
    <message>
        <source>Cannot Open</source>
        <translation>Öffnen nicht möglich</translation>
    </message>
    <message>
        <source>%1 is not an image that can be read. Save it as PNG or JPEG.</source>
        <translation>%1 ist kein lesbares Bild. Speichern Sie es als PNG oder JPEG.</translation>
    </message>
    <message>
        <source>Add Image</source>
        <translation>Bild hinzufügen</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Einfügen</translation>
    </message>
    <message>
        <source>Cannot Paste</source>
        <translation>Einfügen nicht möglich</translation>
    </message>
    <message>
        <source>The clipboard holds no elements of a plan.</source>
        <translation>Die Zwischenablage enthält keine Elemente eines Plans.</translation>
    </message>
    <message>
        <source>Images (*.png *.jpg *.jpeg *.tif *.tiff *.bmp *.gif)</source>
        <translation>Bilder (*.png *.jpg *.jpeg *.tif *.tiff *.bmp *.gif)</translation>
    </message>
</context>
<context>
    <name>throng::ElementList</name>
    <message>
        <source>Elements</source>
        <translation>Elemente</translation>
    </message>
    <message>
        <source>Show or hide</source>
        <translation>Ein- oder ausblenden</translation>
    </message>
    <message>
        <source>Lock or unlock</source>
        <translation>Sperren oder entsperren</translation>
    </message>
</context>
<context>
    <name>throng::ExportDialog</name>
    <message>
        <source>Save the Report</source>
        <translation>Bericht speichern</translation>
    </message>
    <message>
        <source>PDF (*.pdf)</source>
        <translation>PDF (*.pdf)</translation>
    </message>
    <message>
        <source>Cannot Save</source>
        <translation>Speichern nicht möglich</translation>
    </message>
    <message>
        <source>Export a Figure</source>
        <translation>Abbildung exportieren</translation>
    </message>
    <message>
        <source>One or several, such as 1:40, 3:20</source>
        <translation>Eine oder mehrere, etwa 1:40, 3:20</translation>
    </message>
    <message>
        <source> mm</source>
        <translation> mm</translation>
    </message>
    <message>
        <source>To fit</source>
        <translation>Passend</translation>
    </message>
    <message>
        <source> dpi</source>
        <translation> dpi</translation>
    </message>
    <message>
        <source>PNG image</source>
        <translation>PNG-Bild</translation>
    </message>
    <message>
        <source>SVG drawing</source>
        <translation>SVG-Grafik</translation>
    </message>
    <message>
        <source>PDF drawing</source>
        <translation>PDF-Grafik</translation>
    </message>
    <message>
        <source>CSV of its numbers</source>
        <translation>Zahlen als CSV</translation>
    </message>
    <message>
        <source>MP4 video</source>
        <translation>MP4-Video</translation>
    </message>
    <message>
        <source>One column</source>
        <translation>Eine Spalte</translation>
    </message>
    <message>
        <source>Two columns</source>
        <translation>Zwei Spalten</translation>
    </message>
    <message>
        <source>&amp;Figure</source>
        <translation>&amp;Abbildung</translation>
    </message>
    <message>
        <source>&amp;Times</source>
        <translation>&amp;Zeiten</translation>
    </message>
    <message>
        <source>&amp;Width</source>
        <translation>&amp;Breite</translation>
    </message>
    <message>
        <source>&amp;Height</source>
        <translation>&amp;Höhe</translation>
    </message>
    <message>
        <source>&amp;Resolution</source>
        <translation>Auf&amp;lösung</translation>
    </message>
    <message>
        <source>F&amp;ormat</source>
        <translation>&amp;Format</translation>
    </message>
    <message>
        <source>Save the Whole Re&amp;port…</source>
        <translation>&amp;Ganzen Bericht speichern…</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Kopieren</translation>
    </message>
    <message>
        <source>Copied</source>
        <translation>Kopiert</translation>
    </message>
    <message>
        <source>&amp;Save…</source>
        <translation>&amp;Speichern…</translation>
    </message>
    <message>
        <source>%1 × %2 mm</source>
        <translation>%1 × %2 mm</translation>
    </message>
    <message>
        <source>Save the Figure</source>
        <translation>Abbildung speichern</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>%1 gespeichert</translation>
    </message>
    <message>
        <source>Cannot Export</source>
        <translation>Export nicht möglich</translation>
    </message>
    <message>
        <source>GeoJSON of its cells</source>
        <translation>GeoJSON der Zellen</translation>
    </message>
</context>
<context>
    <name>throng::FigureCard</name>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
</context>
<context>
    <name>throng::FileCommands</name>
    <message>
        <source>Cannot Open</source>
        <translation>Öffnen nicht möglich</translation>
    </message>
    <message>
        <source>No copy is being kept against a crash. %1</source>
        <translation>Es wird keine Kopie für den Fall eines Absturzes geführt. %1</translation>
    </message>
    <message>
        <source>Unsaved Changes</source>
        <translation>Ungespeicherte Änderungen</translation>
    </message>
    <message>
        <source>Save the changes to this scenario?</source>
        <translation>Änderungen an diesem Szenario speichern?</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Öffnen</translation>
    </message>
    <message>
        <source>Scenarios and runs (*.throng run.json);;All files (*)</source>
        <translation>Szenarien und Läufe (*.throng run.json);;Alle Dateien (*)</translation>
    </message>
    <message>
        <source>Save As</source>
        <translation>Speichern unter</translation>
    </message>
    <message>
        <source>Scenarios (*.throng)</source>
        <translation>Szenarien (*.throng)</translation>
    </message>
    <message>
        <source>Cannot Save</source>
        <translation>Speichern nicht möglich</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>%1 gespeichert</translation>
    </message>
    <message>
        <source>Export the Floor</source>
        <translation>Fläche exportieren</translation>
    </message>
    <message>
        <source>Well-known text (*.wkt)</source>
        <translation>Well-known Text (*.wkt)</translation>
    </message>
    <message>
        <source>Save the Run as a Folder</source>
        <translation>Lauf als Ordner speichern</translation>
    </message>
    <message>
        <source>Save the Study as a Folder</source>
        <translation>Studie als Ordner speichern</translation>
    </message>
    <message>
        <source>Unsaved Work</source>
        <translation>Ungespeicherte Arbeit</translation>
    </message>
    <message>
        <source>Throng ended before changes to %1 were saved.</source>
        <translation>Throng wurde beendet, bevor die Änderungen an %1 gespeichert waren.</translation>
    </message>
    <message>
        <source>a new scenario</source>
        <translation>einem neuen Szenario</translation>
    </message>
    <message>
        <source>Recover</source>
        <translation>Wiederherstellen</translation>
    </message>
    <message>
        <source>Later</source>
        <translation>Später</translation>
    </message>
    <message>
        <source>Import a Plan or a Map</source>
        <translation>Plan oder Karte importieren</translation>
    </message>
    <message>
        <source>Drawings and maps (*.dxf *.wkt *.geojson *.json *.gpkg *.shp *.csv *.scenario);;All files (*)</source>
        <translation>Zeichnungen und Karten (*.dxf *.wkt *.geojson *.json *.gpkg *.shp *.csv *.scenario);;Alle Dateien (*)</translation>
    </message>
    <message>
        <source>Export as a Map</source>
        <translation>Als Karte exportieren</translation>
    </message>
</context>
<context>
    <name>throng::FlowDialog</name>
    <message>
        <source>Origins and Destinations</source>
        <translation>Quellen und Ziele</translation>
    </message>
    <message>
        <source>Steady arrivals in people a minute, from each spawn area (rows) to each exit.</source>
        <translation>Stetiger Zustrom in Personen je Minute, von jedem Startbereich (Zeilen) zu jedem Ausgang.</translation>
    </message>
    <message>
        <source>Change Flow</source>
        <translation>Fluss ändern</translation>
    </message>
</context>
<context>
    <name>throng::ForecastPage</name>
    <message>
        <source>Run</source>
        <translation>Starten</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Schritt</translation>
    </message>
    <message>
        <source>Reset</source>
        <translation>Zurück</translation>
    </message>
    <message>
        <source>What if…</source>
        <translation>Was, wenn…</translation>
    </message>
    <message>
        <source>%1× real time</source>
        <translation>%1× Echtzeit</translation>
    </message>
    <message>
        <source>Flat out</source>
        <translation>Maximal</translation>
    </message>
    <message>
        <source>Playback speed</source>
        <translation>Wiedergabetempo</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pause</translation>
    </message>
    <message>
        <source>Advice…</source>
        <translation>Empfehlung…</translation>
    </message>
    <message>
        <source>Wall view</source>
        <translation>Wandansicht</translation>
    </message>
    <message>
        <source>Declare shut</source>
        <translation>Als gesperrt melden</translation>
    </message>
    <message>
        <source>Tell the forecast that an exit, a gate or a flight is out of use.</source>
        <translation>Der Prognose mitteilen, dass ein Ausgang, ein Tor oder eine Treppe außer Betrieb ist.</translation>
    </message>
</context>
<context>
    <name>throng::Gallery</name>
    <message>
        <source>Where will the crowd be?</source>
        <translation>Wo wird die Menge sein?</translation>
    </message>
    <message>
        <source>Draw a venue with its exits and cameras. Throng forecasts its crowd, and says how sure it is.</source>
        <translation>Zeichnen Sie einen Ort mit Ausgängen und Kameras. Throng prognostiziert die Menschenmenge und sagt, wie sicher das ist.</translation>
    </message>
    <message>
        <source>Examples</source>
        <translation>Beispiele</translation>
    </message>
    <message>
        <source>Recent</source>
        <translation>Zuletzt verwendet</translation>
    </message>
</context>
<context>
    <name>throng::ImportDialog</name>
    <message>
        <source>Import %1</source>
        <translation>%1 importieren</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Importieren</translation>
    </message>
    <message>
        <source>%1 m</source>
        <translation>%1 m</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Einheit</translation>
    </message>
    <message>
        <source>Layer</source>
        <translation>Layer</translation>
    </message>
    <message>
        <source>Becomes</source>
        <translation>Wird zu</translation>
    </message>
    <message>
        <source>Nothing</source>
        <translation>Nichts</translation>
    </message>
    <message>
        <source>Floor</source>
        <translation>Fläche</translation>
    </message>
    <message>
        <source>Obstacles</source>
        <translation>Hindernisse</translation>
    </message>
    <message>
        <source>Walls</source>
        <translation>Wände</translation>
    </message>
    <message>
        <source>Exits</source>
        <translation>Ausgänge</translation>
    </message>
    <message>
        <source>Gates</source>
        <translation>Tore</translation>
    </message>
    <message>
        <source>Spawn areas</source>
        <translation>Startbereiche</translation>
    </message>
    <message>
        <source>Zones</source>
        <translation>Zonen</translation>
    </message>
    <message>
        <source>As guessed</source>
        <translation>Wie vermutet</translation>
    </message>
    <message>
        <source>By layer</source>
        <translation>Nach Layer</translation>
    </message>
    <message>
        <source>By height</source>
        <translation>Nach Höhe</translation>
    </message>
    <message>
        <source>Only one</source>
        <translation>Nur eines</translation>
    </message>
    <message>
        <source>Storeys</source>
        <translation>Geschosse</translation>
    </message>
    <message>
        <source>Rooms</source>
        <translation>Räume</translation>
    </message>
    <message>
        <source>Stairs</source>
        <translation>Treppen</translation>
    </message>
    <message>
        <source>The plan is %1 × %2 m, with %3 m² of floor.</source>
        <translation>Der Plan misst %1 × %2 m, mit %3 m² Fläche.</translation>
    </message>
</context>
<context>
    <name>throng::IncidentPanel</name>
    <message>
        <source>Confirm</source>
        <translation>Bestätigen</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>Verwerfen</translation>
    </message>
</context>
<context>
    <name>throng::LearnPage</name>
    <message>
        <source>Learn a venue</source>
        <translation>Ort lernen</translation>
    </message>
    <message>
        <source>Finds entrances and waypoints in people&apos;s tracks, and calibrates who goes where until a simulation leaves the same traces. Tracks may be broken, and in metres or in a camera&apos;s pixels. The result is a scenario like any other.</source>
        <translation>Findet Eingänge und Wegpunkte in den Spuren von Personen und kalibriert, wer wohin geht, bis eine Simulation dieselben Spuren hinterlässt. Die Spuren dürfen lückenhaft sein und in Metern oder Kamerapixeln vorliegen. Das Ergebnis ist ein Szenario wie jedes andere.</translation>
    </message>
    <message>
        <source>1  Tracks</source>
        <translation>1  Spuren</translation>
    </message>
    <message>
        <source>Choose a file…</source>
        <translation>Datei wählen…</translation>
    </message>
    <message>
        <source>Tracks</source>
        <translation>Spuren</translation>
    </message>
    <message>
        <source>Try the sample</source>
        <translation>Beispiel ausprobieren</translation>
    </message>
    <message>
        <source>&amp;Learn until</source>
        <translation>&amp;Lernen bis</translation>
    </message>
    <message>
        <source> s</source>
        <translation> s</translation>
    </message>
    <message>
        <source>the end</source>
        <translation>Ende</translation>
    </message>
    <message>
        <source>2  Place</source>
        <translation>2  Ort</translation>
    </message>
    <message>
        <source>Floo&amp;r</source>
        <translation>&amp;Fläche</translation>
    </message>
    <message>
        <source>From tracks</source>
        <translation>Aus Spuren</translation>
    </message>
    <message>
        <source>As drawn</source>
        <translation>Wie gezeichnet</translation>
    </message>
    <message>
        <source>3  Calibration</source>
        <translation>3  Kalibrierung</translation>
    </message>
    <message>
        <source>&amp;Table</source>
        <translation>&amp;Tabelle</translation>
    </message>
    <message>
        <source>Asymmetric</source>
        <translation>Asymmetrisch</translation>
    </message>
    <message>
        <source>Symmetric</source>
        <translation>Symmetrisch</translation>
    </message>
    <message>
        <source>&amp;Model</source>
        <translation>&amp;Modell</translation>
    </message>
    <message>
        <source>&amp;Generations</source>
        <translation>&amp;Generationen</translation>
    </message>
    <message>
        <source>Correct the perspective…</source>
        <translation>Perspektive korrigieren…</translation>
    </message>
    <message>
        <source>%1 control points…</source>
        <translation>%1 Passpunkte…</translation>
    </message>
    <message>
        <source>Open the scenario</source>
        <translation>Szenario öffnen</translation>
    </message>
    <message>
        <source>A scenario with the floor, the entrances and who goes where</source>
        <translation>Ein Szenario mit der Fläche, den Eingängen und wer wohin geht</translation>
    </message>
    <message>
        <source>Maps of the real and the simulated crowd, side by side</source>
        <translation>Karten der echten und der simulierten Menge nebeneinander</translation>
    </message>
</context>
<context>
    <name>throng::MainWindow</name>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Datei</translation>
    </message>
    <message>
        <source>&amp;New Venue</source>
        <translation>&amp;Neuer Ort</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>Ö&amp;ffnen…</translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation>&amp;Zuletzt verwendet</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Speichern</translation>
    </message>
    <message>
        <source>Save &amp;As…</source>
        <translation>Speichern &amp;unter…</translation>
    </message>
    <message>
        <source>Save the R&amp;un…</source>
        <translation>&amp;Lauf speichern…</translation>
    </message>
    <message>
        <source>Save the Stud&amp;y…</source>
        <translation>S&amp;tudie speichern…</translation>
    </message>
    <message>
        <source>Export a &amp;Figure…</source>
        <translation>&amp;Abbildung exportieren…</translation>
    </message>
    <message>
        <source>Export a Re&amp;port…</source>
        <translation>Be&amp;richt exportieren…</translation>
    </message>
    <message>
        <source>&amp;Export the Floor as WKT…</source>
        <translation>Fläche als &amp;WKT exportieren…</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Beenden</translation>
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
        <source>&amp;Help</source>
        <translation>&amp;Hilfe</translation>
    </message>
    <message>
        <source>&amp;About Throng</source>
        <translation>Über &amp;Throng</translation>
    </message>
    <message>
        <source>About Throng</source>
        <translation>Über Throng</translation>
    </message>
    <message>
        <source>Throng %1 forecasts crowds from camera counts.

It is not certified for safety decisions. Since it links Qt Charts, this build falls under the GPL. Its German and Japanese are model-translated.</source>
        <translation>Throng %1 prognostiziert Menschenmengen aus Kamerazählungen.

Es ist nicht für Sicherheitsentscheidungen zertifiziert. Da dieser Build Qt Charts einbindet, fällt er unter die GPL. Die deutsche und die japanische Fassung wurden von einem Sprachmodell übersetzt.</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Start</translation>
    </message>
    <message>
        <source>Edit</source>
        <translation>Entwurf</translation>
    </message>
    <message>
        <source>Forecast</source>
        <translation>Prognose</translation>
    </message>
    <message>
        <source>Studies</source>
        <translation>Studien</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>Unbenannt</translation>
    </message>
    <message>
        <source>Tie devices</source>
        <translation>Geräte zuordnen</translation>
    </message>
    <message>
        <source>&amp;Import a Plan or a Map…</source>
        <translation>Plan oder Karte &amp;importieren…</translation>
    </message>
    <message>
        <source>Export as &amp;GeoJSON…</source>
        <translation>Als &amp;GeoJSON exportieren…</translation>
    </message>
</context>
<context>
    <name>throng::MapPanel</name>
    <message>
        <source>Truth</source>
        <translation>Realität</translation>
    </message>
    <message>
        <source>Camera counts</source>
        <translation>Kamerazählungen</translation>
    </message>
    <message>
        <source>Estimate</source>
        <translation>Schätzung</translation>
    </message>
    <message>
        <source>Density</source>
        <translation>Dichte</translation>
    </message>
    <message>
        <source>Spread</source>
        <translation>Streuung</translation>
    </message>
    <message>
        <source>Chance of</source>
        <translation>Chance auf</translation>
    </message>
    <message>
        <source>What the ensemble&apos;s map shows</source>
        <translation>Was die Karte des Ensembles zeigt</translation>
    </message>
    <message>
        <source> /m²</source>
        <translation> /m²</translation>
    </message>
    <message>
        <source>Recorded people</source>
        <translation>Aufgezeichnete Personen</translation>
    </message>
    <message>
        <source>Simulated truth</source>
        <translation>Simulierte Realität</translation>
    </message>
    <message>
        <source>%1 · %2 waiting to come in</source>
        <translation>%1 · %2 warten draußen</translation>
    </message>
    <message>
        <source>Forecast, %1 ahead</source>
        <translation>Prognose, %1 voraus</translation>
    </message>
    <message>
        <source>Scroll to zoom, drag to pan, double-click to fit.</source>
        <translation>Mausrad zoomt, Ziehen verschiebt, Doppelklick passt ein.</translation>
    </message>
    <message>
        <source>x %1 m, y %2 m</source>
        <translation>x %1 m; y %2 m</translation>
    </message>
    <message>
        <source>counted %1</source>
        <translation>gezählt %1</translation>
    </message>
    <message>
        <source>chance %1%</source>
        <translation>Chance %1&#xa0;%</translation>
    </message>
    <message>
        <source>expected %1 ± %2 people/m²</source>
        <translation>erwartet %1 ± %2 Pers./m²</translation>
    </message>
    <message>
        <source>Exploded view</source>
        <translation>Explosionsansicht</translation>
    </message>
</context>
<context>
    <name>throng::MapView</name>
    <message>
        <source>Not observed</source>
        <translation>Nicht beobachtet</translation>
    </message>
    <message>
        <source>No frame came</source>
        <translation>Kein Bild erhalten</translation>
    </message>
    <message>
        <source>No forecast yet</source>
        <translation>Noch keine Prognose</translation>
    </message>
</context>
<context>
    <name>throng::ModelsPage</name>
    <message>
        <source>Compare models</source>
        <translation>Modelle vergleichen</translation>
    </message>
    <message>
        <source>Runs the scenario&apos;s truth under each of the six walking models, to show how much of a result is the model&apos;s.</source>
        <translation>Lässt die Realität des Szenarios mit jedem der sechs Gehmodelle laufen, um zu zeigen, wie viel eines Ergebnisses am Modell liegt.</translation>
    </message>
    <message>
        <source>&amp;Runs of each</source>
        <translation>&amp;Läufe je Modell</translation>
    </message>
    <message>
        <source>First see&amp;d</source>
        <translation>Erster Start&amp;wert</translation>
    </message>
    <message>
        <source>T90 and the flow under each model, side by side</source>
        <translation>T90 und den Fluss unter jedem Modell nebeneinander</translation>
    </message>
</context>
<context>
    <name>throng::PerspectiveDialog</name>
    <message>
        <source>Correct the Perspective</source>
        <translation>Perspektive korrigieren</translation>
    </message>
    <message>
        <source>Control points</source>
        <translation>Passpunkte</translation>
    </message>
    <message>
        <source>u (pixels)</source>
        <translation>u (Pixel)</translation>
    </message>
    <message>
        <source>v (pixels)</source>
        <translation>v (Pixel)</translation>
    </message>
    <message>
        <source>x (m)</source>
        <translation>x (m)</translation>
    </message>
    <message>
        <source>y (m)</source>
        <translation>y (m)</translation>
    </message>
    <message>
        <source>Residual (m)</source>
        <translation>Restfehler (m)</translation>
    </message>
    <message>
        <source>Video frame</source>
        <translation>Videobild</translation>
    </message>
    <message>
        <source>Plan, with the straightened frame</source>
        <translation>Plan mit dem entzerrten Bild</translation>
    </message>
    <message>
        <source>Tables (*.csv *.txt)</source>
        <translation>Tabellen (*.csv *.txt)</translation>
    </message>
    <message>
        <source>Open a &amp;Frame…</source>
        <translation>&amp;Bild öffnen…</translation>
    </message>
    <message>
        <source>&amp;Load Points…</source>
        <translation>Punkte &amp;laden…</translation>
    </message>
    <message>
        <source>Control Points</source>
        <translation>Passpunkte</translation>
    </message>
    <message>
        <source>&amp;Save Points…</source>
        <translation>Punkte &amp;speichern…</translation>
    </message>
    <message>
        <source>&amp;Remove the Point</source>
        <translation>Punkt &amp;entfernen</translation>
    </message>
    <message>
        <source>Video Frame</source>
        <translation>Videobild</translation>
    </message>
    <message>
        <source>Images (*.png *.jpg *.jpeg *.bmp)</source>
        <translation>Bilder (*.png *.jpg *.jpeg *.bmp)</translation>
    </message>
    <message>
        <source>Cannot Open</source>
        <translation>Öffnen nicht möglich</translation>
    </message>
    <message>
        <source>%1 is not an image that can be read. Save it as PNG or JPEG.</source>
        <translation>%1 ist kein lesbares Bild. Speichern Sie es als PNG oder JPEG.</translation>
    </message>
    <message>
        <source>Cannot Save</source>
        <translation>Speichern nicht möglich</translation>
    </message>
    <message>
        <source>Click a spot on the floor in the frame, and then the same spot on the plan, or type its place. Spread four or more over the floor; a fifth shows how well they agree. The wheel zooms, and the right button pans.</source>
        <translation>Klicken Sie im Bild auf eine Stelle am Boden und dann auf dieselbe Stelle im Plan, oder tippen Sie ihre Lage ein. Verteilen Sie mindestens vier über die Fläche; eine fünfte zeigt, wie gut sie zusammenpassen. Das Mausrad zoomt, die rechte Taste verschiebt.</translation>
    </message>
    <message>
        <source>Open a frame of the video.</source>
        <translation>Öffnen Sie ein Bild des Videos.</translation>
    </message>
</context>
<context>
    <name>throng::ProblemList</name>
    <message>
        <source>Problems</source>
        <translation>Probleme</translation>
    </message>
    <message>
        <source>No problems. The floor has %1 m², and is ready to run.</source>
        <translation>Keine Probleme. Die Fläche hat %1 m² und ist startklar.</translation>
    </message>
</context>
<context>
    <name>throng::PropertyPanel</name>
    <message>
        <source>Element</source>
        <translation>Element</translation>
    </message>
    <message>
        <source>Crowd</source>
        <translation>Menge</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>Filter</translation>
    </message>
    <message>
        <source>Scenario</source>
        <translation>Szenario</translation>
    </message>
    <message>
        <source>Select an element to see its settings.</source>
        <translation>Wählen Sie ein Element, um seine Einstellungen zu sehen.</translation>
    </message>
    <message>
        <source>%1 elements are selected.</source>
        <translation>%1 Elemente sind ausgewählt.</translation>
    </message>
    <message>
        <source>Live</source>
        <translation>Live</translation>
    </message>
</context>
<context>
    <name>throng::RunSettings</name>
    <message>
        <source>Default</source>
        <translation>Standard</translation>
    </message>
    <message>
        <source>Paper&apos;s</source>
        <translation>Artikel</translation>
    </message>
    <message>
        <source>the end</source>
        <translation>Ende</translation>
    </message>
    <message>
        <source> s</source>
        <translation> s</translation>
    </message>
    <message>
        <source>Auto</source>
        <translation>Auto</translation>
    </message>
    <message>
        <source>At 0, as many as this computer follows at five times real time.</source>
        <translation>Bei 0 so viele, wie dieser Rechner mit fünffacher Echtzeit schafft.</translation>
    </message>
    <message>
        <source>Observe</source>
        <translation>Quelle</translation>
    </message>
    <message>
        <source>until</source>
        <translation>bis</translation>
    </message>
    <message>
        <source>Particles</source>
        <translation>Partikel</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Methode</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Startwert</translation>
    </message>
    <message>
        <source>Simulated truth</source>
        <translation>Simulierte Realität</translation>
    </message>
    <message>
        <source>Standard input</source>
        <translation>Standardeingabe</translation>
    </message>
    <message>
        <source>A file…</source>
        <translation>Eine Datei…</translation>
    </message>
    <message>
        <source>A growing file…</source>
        <translation>Eine wachsende Datei…</translation>
    </message>
    <message>
        <source>Follow a Feed</source>
        <translation>Datenstrom verfolgen</translation>
    </message>
    <message>
        <source>Observe a File</source>
        <translation>Datei beobachten</translation>
    </message>
    <message>
        <source>One more file…</source>
        <translation>Eine weitere Datei…</translation>
    </message>
    <message>
        <source>A broker…</source>
        <translation>Ein Broker…</translation>
    </message>
</context>
<context>
    <name>throng::SensorList</name>
    <message>
        <source>Device</source>
        <translation>Gerät</translation>
    </message>
    <message>
        <source>Counts</source>
        <translation>Zählt</translation>
    </message>
    <message>
        <source>State</source>
        <translation>Zustand</translation>
    </message>
    <message>
        <source>Last reading</source>
        <translation>Letzter Wert</translation>
    </message>
    <message>
        <source>Its age</source>
        <translation>Sein Alter</translation>
    </message>
    <message>
        <source>Sensors</source>
        <translation>Sensoren</translation>
    </message>
</context>
<context>
    <name>throng::Sheet</name>
    <message>
        <source>Change %1</source>
        <translation>%1 ändern</translation>
    </message>
    <message>
        <source>%1 From %2 to %3%4.</source>
        <translation>%1 Von %2 bis %3%4.</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Neu</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>List</source>
        <translation>Liste</translation>
    </message>
    <message>
        <source>Area %1 m²</source>
        <translation>Flächeninhalt %1 m²</translation>
    </message>
    <message>
        <source>%1 m wide</source>
        <translation>%1 m breit</translation>
    </message>
    <message>
        <source>%1 m wide, %2 m long and %3 m high. It takes up to %4 people a minute.</source>
        <translation>%1 m breit, %2 m lang und %3 m hoch. Bis zu %4 Personen pro Minute.</translation>
    </message>
    <message>
        <source>Turned round</source>
        <translation>Umgedreht</translation>
    </message>
</context>
<context>
    <name>throng::SideView</name>
    <message>
        <source>Side view</source>
        <translation>Seitenansicht</translation>
    </message>
    <message>
        <source>Drag the camera up or down, or drag its beam to tilt it. The bars show the share that it counts of three crowds.</source>
        <translation>Ziehen Sie die Kamera auf oder ab, oder ziehen Sie ihren Strahl, um sie zu neigen. Die Balken zeigen, welchen Anteil sie von drei Mengen zählt.</translation>
    </message>
    <message>
        <source>Aim Camera</source>
        <translation>Kamera ausrichten</translation>
    </message>
</context>
<context>
    <name>throng::StoreySwitcher</name>
    <message>
        <source>Storey</source>
        <translation>Geschoss</translation>
    </message>
    <message>
        <source>The storey that you are drawing. Ctrl+Page Up and Down change it.</source>
        <translation>Das Geschoss, in dem Sie zeichnen. Strg+Bild auf und ab wechseln es.</translation>
    </message>
    <message>
        <source>Add a storey above</source>
        <translation>Geschoss darüber hinzufügen</translation>
    </message>
    <message>
        <source>Add Storey</source>
        <translation>Geschoss hinzufügen</translation>
    </message>
    <message>
        <source>Add a storey below</source>
        <translation>Geschoss darunter hinzufügen</translation>
    </message>
    <message>
        <source>Copy this storey upwards</source>
        <translation>Dieses Geschoss nach oben kopieren</translation>
    </message>
    <message>
        <source>Copy Storey</source>
        <translation>Geschoss kopieren</translation>
    </message>
    <message>
        <source>Remove this storey</source>
        <translation>Dieses Geschoss entfernen</translation>
    </message>
    <message>
        <source>Remove Storey</source>
        <translation>Geschoss entfernen</translation>
    </message>
    <message>
        <source>Add or remove a storey</source>
        <translation>Geschoss hinzufügen oder entfernen</translation>
    </message>
    <message>
        <source>One storey</source>
        <translation>Ein Geschoss</translation>
    </message>
    <message>
        <source>%1, %2 m</source>
        <translation>%1, %2 m</translation>
    </message>
</context>
<context>
    <name>throng::StudyPage</name>
    <message>
        <source>Settings</source>
        <translation>Einstellungen</translation>
    </message>
    <message>
        <source>The scenario has changed since this study began.</source>
        <translation>Das Szenario hat sich seit Beginn dieser Studie geändert.</translation>
    </message>
    <message>
        <source>Preparing…</source>
        <translation>Vorbereitung…</translation>
    </message>
    <message>
        <source>%1 of %2 runs</source>
        <translation>%1 von %2 Läufen</translation>
    </message>
    <message>
        <source>%1, about %2 left</source>
        <translation>%1, noch etwa %2</translation>
    </message>
    <message>
        <source>Stopped after %1 of %2 runs. Start again to go on from there.</source>
        <translation>Nach %1 von %2 Läufen angehalten. Ein neuer Start setzt dort fort.</translation>
    </message>
    <message>
        <source>Stopped after %1 of %2 runs.</source>
        <translation>Nach %1 von %2 Läufen angehalten.</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Anhalten</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Starten</translation>
    </message>
    <message>
        <source>You will get:</source>
        <translation>Sie erhalten:</translation>
    </message>
    <message>
        <source>It takes some minutes for an hour&apos;s recording.</source>
        <translation>Das dauert einige Minuten je Stunde Aufzeichnung.</translation>
    </message>
    <message>
        <source>It takes roughly %1 on this computer.</source>
        <translation>Das dauert auf diesem Rechner ungefähr %1.</translation>
    </message>
</context>
<context>
    <name>throng::SuggestCamerasPage</name>
    <message>
        <source>&amp;Mounted</source>
        <translation>&amp;Montage</translation>
    </message>
    <message>
        <source>In %1</source>
        <translation>In %1</translation>
    </message>
    <message>
        <source>Add %1 to the scenario</source>
        <translation>%1 übernehmen</translation>
    </message>
    <message>
        <source>Suggest sensors</source>
        <translation>Sensoren vorschlagen</translation>
    </message>
    <message>
        <source>Searches for the mix of sensors that tells most for the money, and then tries the best three, and the layout that sees the most floor, on simulated crowds.</source>
        <translation>Sucht die Mischung von Sensoren, die für das Geld am meisten verrät, und erprobt dann die besten drei und die Anordnung, die am meisten Boden sieht, an simulierten Mengen.</translation>
    </message>
    <message>
        <source>&amp;Budget</source>
        <translation>&amp;Budget</translation>
    </message>
    <message>
        <source>As each may be</source>
        <translation>Je nach Art</translation>
    </message>
    <message>
        <source>Kinds of sensor</source>
        <translation>Sensorarten</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Art</translation>
    </message>
    <message>
        <source>Price</source>
        <translation>Preis</translation>
    </message>
    <message>
        <source>Add Suggested Sensors</source>
        <translation>Vorgeschlagene Sensoren hinzufügen</translation>
    </message>
    <message>
        <source>The best mix for the budget, with heights and tilts</source>
        <translation>Die beste Mischung für das Budget, mit Höhen und Neigungen</translation>
    </message>
    <message>
        <source>Forecast error against cost, and what is lost if one sensor fails</source>
        <translation>Den Prognosefehler über den Kosten, und was der Ausfall eines Sensors kostet</translation>
    </message>
</context>
<context>
    <name>throng::TableDialog</name>
    <message>
        <source>Read %1</source>
        <translation>%1 lesen</translation>
    </message>
    <message>
        <source>The first rows</source>
        <translation>Die ersten Zeilen</translation>
    </message>
    <message>
        <source>from the file</source>
        <translation>laut Datei</translation>
    </message>
    <message>
        <source>&amp;Lengths in</source>
        <translation>&amp;Längen in</translation>
    </message>
    <message>
        <source>&amp;Times in</source>
        <translation>&amp;Zeiten in</translation>
    </message>
    <message>
        <source>&amp;Frames a second</source>
        <translation>Bilder je &amp;Sekunde</translation>
    </message>
    <message>
        <source>Origin at &amp;x (m)</source>
        <translation>Ursprung bei &amp;x (m)</translation>
    </message>
    <message>
        <source>Origin at &amp;y (m)</source>
        <translation>Ursprung bei &amp;y (m)</translation>
    </message>
    <message>
        <source>&amp;Start at</source>
        <translation>&amp;Beginn bei</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>Wird gelesen…</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>Frame</source>
        <translation>Bild</translation>
    </message>
    <message>
        <source>Person</source>
        <translation>Person</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>Anzahl</translation>
    </message>
    <message>
        <source>Not used</source>
        <translation>Ungenutzt</translation>
    </message>
    <message>
        <source>Sensor</source>
        <translation>Sensor</translation>
    </message>
    <message>
        <source>Running total</source>
        <translation>Laufende Summe</translation>
    </message>
    <message>
        <source>Direction</source>
        <translation>Richtung</translation>
    </message>
    <message>
        <source>Storey</source>
        <translation>Geschoss</translation>
    </message>
    <message>
        <source>Counts, tracks or boxes (*.csv *.txt *.tsv *.xlsx *.gz *.sqlite *.h5 *.hdf5 *.json *.traj *.trajectories *.pp);;All files (*)</source>
        <translation>Zählungen, Trajektorien oder Boxen (*.csv *.txt *.tsv *.xlsx *.gz *.sqlite *.h5 *.hdf5 *.json *.traj *.trajectories *.pp);;Alle Dateien (*)</translation>
    </message>
    <message>
        <source>day first</source>
        <translation>Tag zuerst</translation>
    </message>
    <message>
        <source>month first</source>
        <translation>Monat zuerst</translation>
    </message>
    <message>
        <source>&amp;Dates</source>
        <translation>&amp;Datumsformat</translation>
    </message>
    <message>
        <source>Time &amp;zone</source>
        <translation>Zeit&amp;zone</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Datum</translation>
    </message>
</context>
<context>
    <name>throng::Timeline</name>
    <message>
        <source>Timeline</source>
        <translation>Zeitleiste</translation>
    </message>
    <message>
        <source>Observed</source>
        <translation>Beobachtet</translation>
    </message>
    <message>
        <source>Forecast</source>
        <translation>Prognose</translation>
    </message>
    <message>
        <source>90% out</source>
        <translation>90&#xa0;% draußen</translation>
    </message>
</context>
<context>
    <name>throng::Toolbox</name>
    <message>
        <source>Shape</source>
        <translation>Form</translation>
    </message>
    <message>
        <source>Rectangle</source>
        <translation>Rechteck</translation>
    </message>
    <message>
        <source>Polygon</source>
        <translation>Polygon</translation>
    </message>
    <message>
        <source>Circle</source>
        <translation>Kreis</translation>
    </message>
    <message>
        <source>Thickness</source>
        <translation>Dicke</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Breite</translation>
    </message>
    <message>
        <source>Select</source>
        <translation>Auswählen</translation>
    </message>
    <message>
        <source>Floor</source>
        <translation>Fläche</translation>
    </message>
    <message>
        <source>Draw where people can walk. Floors that touch or overlap are joined.</source>
        <translation>Zeichnen Sie, wo Personen gehen können. Flächen, die sich berühren oder überlappen, werden vereint.</translation>
    </message>
    <message>
        <source>Obstacle</source>
        <translation>Hindernis</translation>
    </message>
    <message>
        <source>Draw what people walk round: a pillar, a kiosk, a pond.</source>
        <translation>Zeichnen Sie, was umgangen wird: eine Säule, einen Kiosk, einen Teich.</translation>
    </message>
    <message>
        <source>Wall</source>
        <translation>Wand</translation>
    </message>
    <message>
        <source>Click along a wall or a fence, and double-click at its end.</source>
        <translation>Klicken Sie entlang einer Wand oder eines Zauns, und doppelklicken Sie am Ende.</translation>
    </message>
    <message>
        <source>Gate</source>
        <translation>Tor</translation>
    </message>
    <message>
        <source>Drag across a wall to cut a gate, or along it from post to post.</source>
        <translation>Ziehen Sie quer über eine Wand, um ein Tor zu schneiden, oder längs von Pfosten zu Pfosten.</translation>
    </message>
    <message>
        <source>Exit</source>
        <translation>Ausgang</translation>
    </message>
    <message>
        <source>Draw where people leave, on the floor or against its edge.</source>
        <translation>Zeichnen Sie, wo Personen hinausgehen, auf der Fläche oder an ihrem Rand.</translation>
    </message>
    <message>
        <source>People</source>
        <translation>Personen</translation>
    </message>
    <message>
        <source>Draw a spawn area: where people stand at the start, or come in.</source>
        <translation>Zeichnen Sie einen Startbereich: wo Personen zu Beginn stehen oder hereinkommen.</translation>
    </message>
    <message>
        <source>Slow zone</source>
        <translation>Bremszone</translation>
    </message>
    <message>
        <source>Zone</source>
        <translation>Zone</translation>
    </message>
    <message>
        <source>Draw an area to measure.</source>
        <translation>Zeichnen Sie einen Bereich zum Messen.</translation>
    </message>
    <message>
        <source>Camera</source>
        <translation>Kamera</translation>
    </message>
    <message>
        <source>Drag from where the camera is mounted to as far as it sees.</source>
        <translation>Ziehen Sie vom Montageort der Kamera so weit, wie sie sieht.</translation>
    </message>
    <message>
        <source>Ruler</source>
        <translation>Lineal</translation>
    </message>
    <message>
        <source>Drag between two points to measure.</source>
        <translation>Ziehen Sie zwischen zwei Punkten, um zu messen.</translation>
    </message>
    <message>
        <source>Waypoint</source>
        <translation>Wegpunkt</translation>
    </message>
    <message>
        <source>Draw a place that people pass. They go from the waypoint nearest to them, along links, to the one nearest to their exit.</source>
        <translation>Zeichnen Sie eine Stelle, die Personen passieren. Sie gehen vom nächsten Wegpunkt über Verbindungen zu dem an ihrem Ausgang.</translation>
    </message>
    <message>
        <source>Link</source>
        <translation>Verbinden</translation>
    </message>
    <message>
        <source>Drag from one waypoint to another to link them, or to part them.</source>
        <translation>Ziehen Sie von einem Wegpunkt zu einem anderen, um sie zu verbinden oder zu trennen.</translation>
    </message>
    <message>
        <source>Change Link</source>
        <translation>Verbindung ändern</translation>
    </message>
    <message>
        <source>Add %1</source>
        <translation>%1 hinzufügen</translation>
    </message>
    <message>
        <source>Scale the Image</source>
        <translation>Bildmaßstab festlegen</translation>
    </message>
    <message>
        <source>How many metres apart are the two points?</source>
        <translation>Wie viele Meter liegen die beiden Punkte auseinander?</translation>
    </message>
    <message>
        <source>Scale Image</source>
        <translation>Bildmaßstab festlegen</translation>
    </message>
    <message>
        <source>To scale the image, click two points on it whose distance you know.</source>
        <translation>Klicken Sie für den Maßstab auf zwei Punkte des Bildes, deren Abstand Sie kennen.</translation>
    </message>
    <message>
        <source>Stairs</source>
        <translation>Treppe</translation>
    </message>
    <message>
        <source>Escalator</source>
        <translation>Fahrtreppe</translation>
    </message>
    <message>
        <source>Lift</source>
        <translation>Aufzug</translation>
    </message>
    <message>
        <source>Drag from the middle of its door to the back of its car.</source>
        <translation>Ziehen Sie von der Mitte der Tür zur Rückwand der Kabine.</translation>
    </message>
    <message>
        <source>Gate line</source>
        <translation>Sperren</translation>
    </message>
    <message>
        <source>Drag from wall to wall, to close the way with a bank of ticket gates.</source>
        <translation>Ziehen Sie von Wand zu Wand, um den Weg mit einer Reihe von Sperren zu schließen.</translation>
    </message>
    <message>
        <source>Train</source>
        <translation>Zug</translation>
    </message>
    <message>
        <source>Draw a train, against the edge of its platform.</source>
        <translation>Zeichnen Sie einen Zug an die Kante seines Bahnsteigs.</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Halt</translation>
    </message>
    <message>
        <source>Draw where people stand at a ticket machine or a counter. A spawn area says how many stop there.</source>
        <translation>Zeichnen Sie, wo Personen an einem Automaten oder Schalter stehen. Ein Startbereich sagt, wie viele dort halten.</translation>
    </message>
    <message>
        <source>Drag along its middle, from where it leaves this storey to where it reaches the other.</source>
        <translation>Ziehen Sie entlang der Mitte, von diesem Geschoss bis dorthin, wo das andere erreicht wird.</translation>
    </message>
    <message>
        <source>this storey</source>
        <translation>dieses Geschoss</translation>
    </message>
    <message>
        <source>a new storey above</source>
        <translation>ein neues Geschoss darüber</translation>
    </message>
    <message>
        <source>Gates</source>
        <translation>Tore</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Nach</translation>
    </message>
    <message>
        <source>Draw sand, mud, or anything else that slows people.</source>
        <translation>Zeichnen Sie Sand, Schlamm oder anderes, was Personen bremst.</translation>
    </message>
    <message>
        <source>Counter</source>
        <translation>Zähler</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Art</translation>
    </message>
    <message>
        <source>Drag from where the camera hangs to the spot that it looks at.</source>
        <translation>Ziehen Sie vom Ort der Kamera zu der Stelle, auf die sie blickt.</translation>
    </message>
    <message>
        <source>Draw the floor that it looks down on.</source>
        <translation>Zeichnen Sie den Boden, auf den er hinabblickt.</translation>
    </message>
    <message>
        <source>Drag along a gate, an exit, the foot of stairs, or any line that people cross.</source>
        <translation>Ziehen Sie entlang eines Tors, eines Ausgangs, eines Treppenfußes oder einer Linie, die Personen queren.</translation>
    </message>
    <message>
        <source>Drag anywhere within a zone.</source>
        <translation>Ziehen Sie irgendwo innerhalb einer Zone.</translation>
    </message>
</context>
<context>
    <name>throng::WallView</name>
    <message>
        <source>Wall view</source>
        <translation>Wandansicht</translation>
    </message>
    <message>
        <source>A: advice    Esc: leave</source>
        <translation>A: Empfehlung    Esc: Verlassen</translation>
    </message>
    <message>
        <source>and %1 more alerts</source>
        <translation>und %1 weitere Alarme</translation>
    </message>
    <message>
        <source>Looking for advice…</source>
        <translation>Suche eine Empfehlung…</translation>
    </message>
    <message>
        <source>Advice: %1</source>
        <translation>Empfehlung: %1</translation>
    </message>
    <message>
        <source>from %1 ago</source>
        <translation>von vor %1</translation>
    </message>
    <message>
        <source>Chance of crowding</source>
        <translation>Wahrscheinlichkeit von Gedränge</translation>
    </message>
    <message>
        <source>No advice: none of the changes that were tried clearly helps.</source>
        <translation>Keine Empfehlung: Keine der geprüften Maßnahmen hilft deutlich.</translation>
    </message>
</context>
<context>
    <name>throng::WhatIfPage</name>
    <message>
        <source>What if</source>
        <translation>Was wäre, wenn</translation>
    </message>
    <message>
        <source>Runs the scenario&apos;s truth many times, to show how much the outcome varies by chance alone. Each extreme case can then be forecast.</source>
        <translation>Lässt die Realität des Szenarios viele Male laufen, um zu zeigen, wie stark das Ergebnis allein durch Zufall schwankt. Jeder Extremfall lässt sich danach prognostizieren.</translation>
    </message>
    <message>
        <source>&amp;Runs</source>
        <translation>&amp;Läufe</translation>
    </message>
    <message>
        <source>First see&amp;d</source>
        <translation>Erster Start&amp;wert</translation>
    </message>
    <message>
        <source>Forecast: %1</source>
        <translation>Prognose: %1</translation>
    </message>
    <message>
        <source>The spread of T90, and of each exit&apos;s count</source>
        <translation>Die Streuung von T90 und der Anzahl an jedem Ausgang</translation>
    </message>
    <message>
        <source>The fastest, the slowest and the most lopsided run, to forecast</source>
        <translation>Den schnellsten, den langsamsten und den einseitigsten Lauf, zum Prognostizieren</translation>
    </message>
</context>
</TS>
