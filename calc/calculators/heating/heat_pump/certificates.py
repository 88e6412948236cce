"""Two dozen average-climate certificates, drawn at random. The tests repeat the draw where the database is at hand."""

from calc.calculators.heating.heat_pump.form import Point
from calc.core import Check, Example, Source, T

KEYMARK = Source(
    "Heat Pump KEYMARK",
    T(
        "Heat Pump KEYMARK certificates, as collected by hplib (Forschungszentrum Jülich, CC BY 4.0).",
        "Certifikáty Heat Pump KEYMARK ze sbírky hplib (Forschungszentrum Jülich, CC BY 4.0).",
    ),
    "https://github.com/FZJ-IEK3-VSA/hplib",
)
SEED, TOLERANCE = 14825, 0.03
# The model, supply, declared SCOP, rated load, operating limit, whether it cools, and standing powers;
# then the points as temperature/output/COP/cycling factor.
CERTIFICATES = (
    ('CGK025V3L-B', 35, 4.7, 7.07, -10, "yes", (9, 9, 33),
     "-10/5.73/2.8/0.9 -7/6.26/3.11/0.9 2/4.18/4.49/0.9 7/4.47/6.1/0.99 12/5.08/8.78/0.99"),
    ('PUD-SWM80YAA(-BS)', 55, 3.32, 8, -25, "no", (22, 22, 0),
     "-10/6.7/1.93/0.9 -7/7.1/2.03/0.99 2/4.3/3.15/0.98 7/5.3/4.86/0.98 12/3.1/6.89/0.95"),
    ('HPA-O 13.1 C Premium', 35, 4.35, 14, -10, "yes", (10, 10, 38),
     "-10/12.63/2.93/0.9 -7/12.34/3/0.9 2/7.7/4.31/0.98 7/8.28/5.31/0.98 12/9.52/6.43/0.98"),
    ('AWHPR 8 MR', 55, 3.21, 7, -10, "yes", (15, 15, 0),
     "-10/4.9/1.66/0.99 -7/6.19/1.95/0.99 2/3.79/3.24/0.99 7/2.49/4.1/0.97 12/2.55/6.1/0.96"),
    ('PUHZ-SHW80VAA(-BS)', 55, 3.4, 9, -28, "no", (15, 15, 0),
     "-10/7.93/2.05/0.9 -7/8/2.13/0.98 2/4.9/3.29/0.98 7/5.4/4.66/0.98 12/5.3/5.92/0.98"),
    ('VWF 57/4', 35, 4.79, 5.28, -10, "no", (7, 4, 0),
     "-10/5.28/4.41/0.99 -7/5.27/4.46/0.99 2/5.27/4.76/0.99 7/5.26/5.06/0.99 12/5.25/5.4/0.99"),
    ('VWL 77/5 230V S2', 55, 3.36, 6.32, -10, "no", (10, 10, 0),
     "-10/4.58/1.79/1 -7/5.62/1.98/1 2/3.42/3.45/1 7/2.64/4.29/0.966 12/3.22/6.01/0.961"),
    ('TEAMAO 4 12 kW', 35, 4.47, 11.7, -25, "no", (16, 21, 0),
     "-10/10.2/2.64/0.9 -7/10.35/2.78/0.99 2/6.3/4.45/0.99 7/5.6/5.83/0.98 12/4.4/7.86/0.96"),
    ('WAB 8-A-RME-A', 55, 3.57, 5.8, -10, "yes", (13, 0, 8),
     "-10/4.18/1.91/1 -7/4.66/2.2/1 2/3.07/3.45/1 7/2.12/4.77/1 12/2.11/6.27/1"),
    ('Atlantic Ixtra M 12', 55, 3.33, 9.6, -10, "no", (18, 25, 0),
     "-10/7.7/2.01/0.98 -7/8.5/2.22/0.98 2/5.2/3.35/0.98 7/5.9/4.19/0.98 12/6.8/5.18/0.98"),
    ('Helox 8', 55, 3.74, 8, -10, "no", (17, 21, 0),
     "-10/5.96/2.07/1 -7/6.54/2.3/1 -6/7.29/2.47/1 2/4.52/3.7/1 7/3.05/4.93/0.97 12/3.4/6.13/0.97"),
    ('EWB18R290', 55, 3.73, 17.8, -10, "yes", (12, 14, 0),
     "-10/11.83/1.64/0.998 -7/16.11/2.4/0.998 2/10.14/3.59/0.995 7/7.88/4.98/0.991 12/8.81/6.68/0.989"),
    ('SMH5-120B', 55, 3.68, 12, -10, "yes", (25, 25, 25),
     "-10/9.8/1.77/0.99 -7/10.4/2.11/0.99 2/6.9/3.81/0.99 7/4.3/4.36/0.97 12/3/6.96/0.94"),
    ('PUZ-SHWM80VAA', 35, 4.76, 8, -10, "yes", (15, 15, 0),
     "-10/8/2.65/0.995 -7/7.08/3.22/0.993 2/4.4/4.75/0.984 7/5/5.9/0.982 12/3/6.52/0.967"),
    ('Acond Aconomis N', 55, 3.81, 7.5, -10, "yes", (15, 15, 0),
     "-10/6.03/2.12/0.9 -7/6.58/2.29/0.9 2/4/3.81/0.9 7/2.57/4.98/0.9 12/2.89/5.93/0.969"),
    ('PW030-DKZLRS-B/S', 35, 4.68, 6.01, -10, "yes", (5, 5, 32),
     "-10/6.09/2.79/0.9 -7/5.32/3.35/0.9 2/3.26/4.42/0.9 7/2.65/5.53/0.99 12/3.15/9.38/0.99"),
    ('AUSTRIA EMAIL LWPM 11 PRO CONTROLBOX', 35, 4.67, 10.4, -10, "no", (14, 35, 0),
     "-10/8.5/2.72/0.99 -7/9.2/2.93/0.99 2/5.6/4.83/0.97 7/5.2/6.02/0.96 12/5.9/7.16/0.96"),
    ('CS6800iAW 7 ORE-S', 55, 3.52, 6.6, -10, "yes", (15, 15, 32),
     "-10/5.21/1.83/0.99 -7/5.94/2.09/0.99 2/3.53/3.49/0.99 7/2.45/4.68/0.97 12/1.8/5.75/0.95"),
    ('HZKF16KSE-Q/ HZKF16KIE-Q', 55, 3.28, 12.54, -10, "yes", (5, 9, 0),
     "-10/12.03/1.88/0.9 -7/11.09/2.24/0.9 2/6.56/3.06/0.9 7/4.29/4.33/0.9 12/3.75/5.75/0.9"),
    ('PAVH-06-20V1GX-250L/IX', 35, 4.81, 4.91, -25, "yes", (20, 23, 30),
     "-10/4.01/2.95/0.9 -7/4.35/2.98/0.9 2/3.01/4.78/0.9 7/2.3/6.6/0.9 12/2.74/9.7/0.9"),
    ('HU121MA U33', 35, 4.65, 9, -10, "no", (60, 60, 0),
     "-10/9/2.7/0.9 -7/8/3/0.9 2/4.8/4.65/0.9 7/3.7/5.7/0.9 12/4.5/8.8/0.9"),
    ('Alféa Extensa A.I. Duo 6 R32', 55, 3.21, 5, -10, "no", (4, 13, 0),
     "-10/4/1.73/0.9 -7/4.7/1.97/0.97 2/2.9/3.11/0.97 7/1.8/4.29/0.97 12/2.3/6.06/0.97"),
    ('Loria 6010', 55, 3.36, 9, -10, "no", (7, 52, 0),
     "-10/6.74/1.71/0.9 -7/7.65/1.89/0.9 2/4.66/3.29/0.9 7/3.42/4.84/0.9 12/4.1/6.82/0.9"),
    ('RAS-3WHVRP RWM-3.0NRE', 35, 4.55, 7, -10, "yes", (12, 0, 0),
     "-10/6.4/2.3/0.9 -7/5.9/2.65/1 2/3.59/4.3/1 7/3.2/7/0.9 12/3.5/9.7/0.9"),
)  # fmt: skip
# Listed as heating only, yet its SCOP is that of a reversible unit, which is never switched off for the summer.
DIFFERING = {"HU121MA U33": 0.06}


def _example(number: int) -> Example:
    model, supply, scop, load, limit, reversible, powers, points = CERTIFICATES[number - 1]
    inputs = {
        "test_points": Point.rows(*(tuple(map(float, point.split("/"))) for point in points.split())),
        "design_load": load,
        "rated_supply": supply,
        "operating_limit": limit,
        "reversible": reversible,
        **dict(zip(("off_power", "thermostat_off_power", "crankcase_power"), powers, strict=True)),
    }
    title = T("Certificate: {model}, {t} °C", "Certifikát: {model}, {t} °C").format(model=model, t=supply)
    check = Check("scop", scop, round(scop * DIFFERING.get(model, TOLERANCE), 3))
    return Example(
        f"certificate-{number}",
        title,
        inputs,
        KEYMARK.at(),
        [check],
        "differs" if model in DIFFERING else None,
    )


DRAWN = [_example(number) for number in range(1, len(CERTIFICATES) + 1)]
