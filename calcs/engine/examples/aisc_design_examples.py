"""AISC Design Examples for chapters F and H."""

from . import Example, Read, Run

_ASD = {"method": "ASD"}
_CHART = "The source reads the torsion functions from charts; this is their closed form."

_F1 = {
    "basis": "IBC 2021",
    "shape": "W18X50",
    "Fy": "50 ksi",
    "unbraced_length": "140 in",
    "Cb": 1.01,
}
_F2 = {
    "basis": "IBC 2021",
    "shape": "C15X33.9",
    "Fy": "36 ksi",
    "unbraced_length": "5 ft",
    "Cb": 1.0,
}
_F4 = {
    "basis": "IBC 2021", "shape": "W24X55", "Fy": "50 ksi", "span": "30 ft", "dead": "0.8 kip/ft",
    "live": "2 kip/ft", "self_weight": False, "continuously_braced": True, "live_span_ratio": 360,
}  # fmt: skip
_F11 = {
    "basis": "IBC 2021",
    "shape": "L4X4X1/4",
    "Fy": "36 ksi",
    "unbraced_length": "6 ft",
    "Cb": 1.14,
}
_H5 = {"basis": "IBC 2021", "shape": "HSS6X4X1/4", "Fy": "46 ksi", "length": "0 ft"}
_H6 = {
    "shape": "W10X49", "Fy": "50 ksi", "span": "15 ft", "eccentricity": "6 in",
    "point_loads": [{"at": "7.5 ft", "dead": "2.5 kip", "live": "7.5 kip"}],
    "self_weight": False, "second_order": False,
}  # fmt: skip

EXAMPLES = [
    Example("aisc-f1-2b", "AISC Design Example F.1-2B", "W-shape braced at its third points", [
        Run("steel-flexure", _F1, [
            Read("Lp", "Lp", "in", 69.9),
            Read("Lr", "Lr", "in", 203),
            Read("Mn", "nominal_moment", "kip-in", 4062),
            Read("phi_Mn", "available_moment", "kip-ft", 304.7),
        ]),
        Run("steel-flexure", _F1 | _ASD, [Read("Mn_over_Omega", "available_moment", "kip-ft", 202.7)]),
    ]),
    Example("aisc-f2-2b", "AISC Design Example F.2-2B", "Channel braced at its fifth points", [
        Run("steel-flexure", _F2, [
            Read("Lp", "Lp", "ft", 3.75),
            Read("Lr", "Lr", "ft", 14.5),
            Read("phi_Mn", "available_moment", "kip-ft", 131),
        ]),
        Run("steel-flexure", _F2 | _ASD, [Read("Mn_over_Omega", "available_moment", "kip-ft", 86.8)]),
    ]),
    Example("aisc-f4", "AISC Design Example F.4", "W-shape chosen for its stiffness", [
        Run("steel-beam", _F4, [
            Read("Mu", "moment", "kip-ft", 468),
            Read("Ix_required", "required_inertia", "in^4", 1260),
            Read("phi_Mn", "available_moment", "kip-ft", 502.5),
        ]),
        Run("steel-beam", _F4 | _ASD, [
            Read("Ma", "moment", "kip-ft", 315),
            Read("Mn_over_Omega", "available_moment", "kip-ft", 334.3),
        ]),
    ]),
    Example("aisc-f11a", "AISC Design Example F.11A", "Single angle braced at its ends only", [
        Run("steel-flexure", _F11, [
            Read("Mn_yielding", "yielding_moment", "kip-in", 55.6),
            Read("My_for_ltb", "buckling_yield_moment", "kip-in", 29.7),
            Read("Mcr", "elastic_buckling_moment", "kip-in", 107),
            Read("phi_Mn", "available_moment", "kip-ft", 2.9),
        ]),
    ]),
    Example("aisc-h5a", "AISC Design Example H.5A", "Rectangular HSS in torsion", [
        Run("steel-member", _H5, [
            Read("Fcr", "torsional_critical_stress", "ksi", 27.6),
            Read("Tn", "nominal_torque", "kip-in", 279),
            Read("phi_Tn", "available_torque", "kip-in", 251),
        ]),
        Run("steel-member", _H5 | _ASD, [Read("Tn_over_Omega", "available_torque", "kip-in", 167)]),
    ]),
    Example("aisc-h6", "AISC Design Example H.6", "W-shape with an eccentric load at midspan", [
        Run("eccentric-beam", _H6, [
            Read("a", "torsional_length", "in", 62.1),
            Read("Tu", "applied_torque", "kip-in", 90),
            Read("lrfd_bending_stress", "bending_stress", "ksi", 12.4),
            Read("lrfd_warping_normal_stress_midspan", "warping_stress", "ksi", 28.0, 28.53, _CHART),
            Read("lrfd_total_normal_stress", "normal_stress", "ksi", 40.4, 40.89, _CHART),
            Read("lrfd_pure_torsion_shear_flange_support", "flange_torsional_shear_stress", "ksi",
                 10.2, 10.06, _CHART),
            Read("lrfd_pure_torsion_shear_web_support", "web_torsional_shear_stress", "ksi",
                 6.16, 6.11, _CHART),
            Read("lrfd_warping_shear_midspan", "warping_shear_stress", "ksi", 1.28),
            Read("lrfd_warping_shear_support", "end_warping_shear_stress", "ksi", 0.563, 0.570, _CHART),
            Read("lrfd_total_shear_flange_support", "flange_shear_stress", "ksi", 11.4, 11.26, _CHART),
            Read("service_rotation_midspan", "rotation", "rad", 0.0624, 0.0663, _CHART),
        ]),
    ]),
]  # fmt: skip
