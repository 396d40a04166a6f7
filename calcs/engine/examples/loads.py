"""Wind and earthquake on cladding, and Design Guide 3's acceleration limits."""

from . import Example, Read, Run

_LIBRARY = "Test values of the StructuralTools ASCE 7-22 library"


def _pressure(area: int, **printed: float) -> Run:
    inputs = {"velocity_pressure": "27.8 psf", "roof_height": "30 ft", "zone": 4}
    reads = [
        Read(f"p_{sign}_{area}_ft2", f"pressure_{sign}", "psf", value)
        for sign, value in printed.items()
    ]
    return Run("wall-wind", {**inputs, "effective_area": f"{area} ft^2"}, reads)


def _exposure(height: int, printed: float) -> Run:
    inputs = {"speed": "115 mph", "exposure": "C", "roof_height": f"{height} ft"}
    return Run("wall-wind", inputs, [Read(f"Kz_{height}_ft", "Kh", "", printed)])


def _amplification(name: str, height: str, printed: float) -> Run:
    inputs = {"SDS": 1.0, "weight": "1 kip", "roof_height": "40 ft", "period": "0.4 s"}
    return Run("cladding-seismic", {**inputs, "height": height}, [Read(name, "Hf", "", printed)])


def _comfort(number: int, occupancy: str, printed: dict[int, tuple[float, ...]]) -> Example:
    runs = [
        Run(
            "wind-acceleration",
            {"occupancy": occupancy, "period": f"{period} s"},
            [
                Read(f"rms_{level}_milli_g_T{period}", f"rms_{level}_milli_g", "", value)
                for level, value in zip(("low", "target", "high"), values, strict=True)
            ],
        )
        for period, values in printed.items()
    ]
    return Example(f"dg3-{number}", "AISC DG3 Table 2", f"RMS acceleration, {occupancy}", runs)


_SANTA_ANA = {
    "basis": "IBC 2021", "SDS": 1.027, "Ip": 1.0, "unit_weight": "2.7 psf", "height": "11.458 ft",
    "roof_height": "20 ft",
}  # fmt: skip

# fmt: off
EXAMPLES = [
    Example("asce7-22-wall-cc", _LIBRARY, "Wall cladding pressure on a low building", [
        _pressure(9, positive=27.8834),
        _pressure(50, positive=24.9666, negative=-27.3296),
        _pressure(750, positive=20.7935),
    ]),
    Example("asce7-22-kz", _LIBRARY, "Exposure coefficient", [
        _exposure(10, 0.85115), _exposure(100, 1.25358), _exposure(3000, 2.41),
    ]),
    Example("asce7-16-fp-santa-ana", "Permit calculation, City of Santa Ana, 2022",
            "Seismic force and its bounds", [
        Run("cladding-seismic", _SANTA_ANA, [
            Read("Fp", "Fp", "psf", 0.95),
            Read("Fp_max", "Fp_max", "psf", 4.44),
            Read("Fp_min", "Fp_min", "psf", 0.83),
        ]),
    ]),
    Example("asce7-22-hf", "Panache Engineering, article on Hf and Rμ",
            "Height amplification in a stiff building", [
        _amplification("Hf_at_z_over_h_0.5", "20 ft", 2.25),
        _amplification("Hf_at_roof", "40 ft", 3.5),
    ]),
    _comfort(1, "commercial", {2: (3.75, 5.25, 6.75), 6: (4.0, 5.6, 7.2), 12: (4.29, 6.0, 7.71)}),
    _comfort(2, "residential", {2: (2.5, 3.75, 5.0), 6: (2.67, 4.0, 5.33), 12: (2.86, 4.29, 5.71)}),
]
# fmt: on
