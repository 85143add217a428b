"""The chapters that several topics print into, and the tables of a design file that several have keys in."""

from ...core.model.topic import Chapter
from ...core.words.text import Text

GEOMETRY = Chapter("geometry", Text("Geometry", "Geometrie"), 10)
DUTY = Chapter("duty", Text("Duty cycle", "Lastkollektiv"), 20)
PRELOAD = Chapter("preload", Text("Preload", "Vorspannung"), 30)
LIFE = Chapter("life", Text("Life", "Lebensdauer"), 40)
LIMITS = Chapter("limits", Text("Speed and load limits", "Drehzahl- und Belastungsgrenzen"), 50)
BEARING = Chapter("bearing", Text("Fixed bearing", "Festlager"), 60)
DRIVE = Chapter("drive", Text("Drive", "Antrieb"), 70)
SLIDING = Chapter("sliding", Text("Flanks of the nut", "Flanken der Mutter"), 80)
ACCURACY = Chapter("accuracy", Text("Accuracy", "Genauigkeit"), 90)
MEASUREMENT = Chapter("measurement", Text("Lead measurement", "Steigungsmessung"), 100)
RIGIDITY = Chapter("rigidity", Text("Static axial rigidity", "Statische axiale Steifigkeit"), 110)
DYNAMICS = Chapter(
    "dynamics", Text("Lost motion, vibration and shaft", "Umkehrspanne, Schwingung und Spindelschaft"), 120
)

TABLES = {
    "screw": Text("Screw", "Spindel"),
    "nut": Text("Nut", "Mutter"),
    "mounting": Text("Mounting", "Einbau"),
    "bearing": Text("Fixed bearing", "Festlager"),
    "duty": Text("Motion", "Bewegung"),
    "drive": Text("Drive", "Antrieb"),
    "factors": Text("Factors", "Faktoren"),
    "method": Text("Method", "Verfahren"),
    "requirements": Text("Requirements", "Anforderungen"),
    "measurement": Text("Measurement", "Messung"),
}
