"""The equations of ISO 3408-4 that are only steps of its derivation. No dossier prints them; the proofs use them."""

from ...shared.sources import ISO
from . import equations as contact  # noqa: F401 (declares symbols that the formulas name)
from .symbols import topic

dF_step = topic.symbol("dF_step", "N", "Change of force", "Kraftänderung", shown="ΔF")
dl_step = topic.symbol("dl_step", "µm", "Elastic deformation", "Elastische Verformung", shown="Δl")
R_spring = topic.symbol("R_spring", "N/µm", "Rigidity", "Steifigkeit", shown="R")
R_body = topic.symbol("R_body", "N/µm", "Rigidity of nut body and shaft", "Steifigkeit der Körper", shown="R_n/s")
dl_ns = topic.symbol("dl_ns", "µm", "Deformation of nut body and shaft", "Verformung der Körper", shown="Δl_n/s")
F_axial = topic.symbol("F_axial", "N", "Axial force", "Axialkraft", shown="F")
F_normal = topic.symbol("F_normal", "N", "Normal force on one ball", "Normalkraft an einer Kugel", shown="F_N")
dl_sbt = topic.symbol("dl_sbt", "µm", "Approach of ball and shaft", "Annäherung Kugel–Spindel", shown="Δl_sb/t")
dl_nbt = topic.symbol("dl_nbt", "µm", "Approach of ball and nut", "Annäherung Kugel–Mutter", shown="Δl_nb/t")
dl_axial = topic.symbol("dl_axial", "µm", "Axial deformation of the contacts", "Axiale Verformung", shown="Δl_b/t")
ddl_bt = topic.symbol("ddl_bt", "µm", "Increment of the deformation", "Zuwachs der Verformung", shown="dΔl_b/t")

RIGIDITY_DEFINED = topic.equation("iso-1", R_spring, "dF_step / dl_step", ISO.eq(1))
BODY_RIGIDITY = topic.equation("iso-7", R_body, "dF_step / dl_ns", ISO.eq(7))
BODY_DEFORMATION = topic.equation("iso-8", dl_ns, "dF_step / R_body", ISO.eq(8))
AXIAL_DEFORMATION = topic.equation("iso-11", dl_axial, "(dl_sbt + dl_nbt) / (cos(phi) * sin(alpha))", ISO.eq(11))
APPROACH = topic.equation("iso-12", dl_sbt, "Y_s * c_E**2 * cbrt(F_normal**2 * sum_rho_s)", ISO.eq(12))
NORMAL_FORCE = topic.equation("iso-20", F_normal, "F_axial / (i * z_1 * cos(phi) * sin(alpha))", ISO.eq(20))
INCREMENT = topic.equation("iso-26", ddl_bt, "2 / 3 * F_axial**(-1/3) * (1 / (k * i)**(2/3)) * dF_step", ISO.eq(26))
