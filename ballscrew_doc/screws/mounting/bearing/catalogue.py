"""How fixed bearings are chosen from a catalogue."""

from ...drive.efficiency.symbols import M_drag
from ...shared.parts import PARTS, Part
from .symbols import C_0_bearing, C_bearing, F_pr_bearing, n_bearing

PARTS["bearing"] = Part(
    "bearing",
    of_one_size=[C_bearing, C_0_bearing, F_pr_bearing, n_bearing],
    of_a_series=[M_drag],
    figures=[C_bearing, C_0_bearing, n_bearing],
    size=lambda columns: [columns[C_0_bearing], columns[C_bearing]],
    headers={n_bearing: ["limiting speed", "Grenzdrehzahl"], M_drag: ["friction torque", "Reibmoment"]},
)
