"""Constants as sheets print them: CODATA 2022, IAU 2015 nominal values, and mean radii.

Keys are computed from these rounded values, so changing one would change stored problems' keys.
"""

from __future__ import annotations

from decimal import Context, Decimal

CONSTANTS = {
    "G": "6.674e-11 N m^2/kg^2",
    "g": "9.81 m/s^2",
    "c": "2.998e8 m/s",
    "h": "6.626e-34 J s",
    "hbar": "1.055e-34 J s",
    "e": "1.602e-19 C",
    "k_e": "8.988e9 N m^2/C^2",
    "epsilon_0": "8.854e-12 F/m",
    "k_B": "1.381e-23 J/K",
    "m_e": "9.109e-31 kg",
    "m_p": "1.673e-27 kg",
    "m_n": "1.675e-27 kg",
    "m_alpha": "6.645e-27 kg",
    "a_0": "5.292e-11 m",
    "M_sun": "1.988e30 kg",
    "R_sun": "6.957e8 m",
    "M_earth": "5.972e24 kg",
    "R_earth": "6.371e6 m",
    "M_moon": "7.346e22 kg",
    "R_moon": "1.737e6 m",
    "M_jupiter": "1.898e27 kg",
    "R_jupiter": "6.991e7 m",
    "mu_0": "1.257e-6 T m/A",
    "N_A": "6.022e23 mol^-1",
    "R": "8.314 J/(mol K)",
    "sigma": "5.670e-8 W/(m^2 K^4)",
    "b_Wien": "2.898e-3 m K",
    "R_inf": "1.097e7 m^-1",
    "m_u": "1.661e-27 kg",
    "m_H": "1.674e-27 kg",
    "mu_B": "9.274e-24 J/T",
    "lambda_C": "2.426e-12 m",
    "p_atm": "1.013e5 Pa",
    "L_sun": "3.828e26 W",
}
# The same values, to as many figures as are known, and twelve at most.
_PRECISE = {
    "G": "6.67430e-11",
    "c": "2.99792458e8",
    "h": "6.62607015e-34",
    "hbar": "1.05457181765e-34",
    "e": "1.602176634e-19",
    "k_e": "8.9875517862e9",
    "epsilon_0": "8.8541878188e-12",
    "k_B": "1.380649e-23",
    "m_e": "9.1093837139e-31",
    "m_p": "1.67262192595e-27",
    "m_n": "1.67492750056e-27",
    "m_alpha": "6.6446573450e-27",
    "a_0": "5.29177210544e-11",
    "M_sun": "1.98841e30",
    "M_earth": "5.97217e24",
    "M_jupiter": "1.89812e27",
    "mu_0": "1.25663706127e-6",
    "N_A": "6.02214076e23",
    "R": "8.31446261815",
    "sigma": "5.67037441918e-8",
    "b_Wien": "2.89777195519e-3",
    "R_inf": "1.09737315682e7",
    "m_u": "1.66053906892e-27",
    "m_H": "1.673532840e-27",
    "mu_B": "9.2740100657e-24",
    "lambda_C": "2.42631023538e-12",
    "p_atm": "1.01325e5",
}
MOST_FIGURES = 12


def constant(name: str, figures: int | None = None) -> str:
    """A constant with its unit. `figures` can add figures, as far as they are known."""
    usual, unit = CONSTANTS[name].split(" ", 1)
    if name not in _PRECISE or (figures or 0) <= len(Decimal(usual).as_tuple().digits):
        return CONSTANTS[name]
    number = f"{Context(prec=figures).create_decimal(_PRECISE[name]):e}"
    return f"{number.replace('+', '').removesuffix('e0')} {unit}"
