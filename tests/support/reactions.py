def guide_reactions(mark="EX-6.2", eccentricity=9, weight=2.1):
    """The Guide's six attachments: 15 psf × 28 ft × 5 ft of weight, 30 psf × 7 ft × 5 ft of wind."""
    forces = (("D", weight, 0), ("W suction", 0, 1.05), ("W pressure", 0, -1.05))
    return [
        {
            "mark": mark, "at": f"{2.5 + 5 * n} ft", "case": case, "down": f"{down} kip",
            "out": f"{out} kip", "eccentricity": f"{eccentricity} in", "height": "2 in",
        }
        for n in range(6)
        for case, down, out in forces
    ]  # fmt: skip


def as_csv(reactions):
    rows = [["Mark", "Position", "Case", "Down", "Out", "Eccentricity", "Height"]]
    rows += [list(reaction.values()) for reaction in reactions]
    return "\n".join(",".join(row) for row in rows).encode()


CALCULATION = {
    "mark": "Clip",
    "calculator": "steel-flexure",
    "inputs": {"shape": "L4X4X1/4", "unbraced_length": "2 ft", "moment": "1 kip-ft"},
}
