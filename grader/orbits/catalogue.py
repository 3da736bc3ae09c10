"""The names and dimensions of all that can be measured. Needs no numpy, so problems load fast."""

from __future__ import annotations

from dataclasses import dataclass


@dataclass(frozen=True)
class Measurement:
    """The powers of length, time and mass in a measurement, and what it takes to make it."""

    length: int = 0
    time: int = 0
    mass: int = 0  # per unit mass where the simulation names no mass
    of_orbit: bool = False  # a property of the whole path, not of one moment
    two_bodies: bool = False
    yes_or_no: bool = False


def _each(names: str, measurement: Measurement) -> dict[str, Measurement]:
    return dict.fromkeys(names.split(), measurement)


MEASUREMENTS = {
    **_each("t leg_time", Measurement(0, 1)),
    **_each("r position", Measurement(1)),
    **_each("theta leg_angle flight_path_angle", Measurement()),
    **_each("speed v_r v_theta velocity", Measurement(1, -1)),
    **_each("angular_speed", Measurement(0, -1)),
    **_each("area leg_area", Measurement(2)),
    **_each("areal_velocity", Measurement(2, -1)),
    **_each("acceleration radial_acceleration", Measurement(1, -2)),
    **_each("force", Measurement(1, -2, 1)),
    **_each("angular_momentum angular_momentum_vector", Measurement(2, -1, 1)),
    **_each("energy kinetic_energy potential_energy effective_potential", Measurement(2, -2, 1)),
    **_each("work", Measurement(2, -2, 1)),
    **_each("position_1 position_2 centre_of_mass", Measurement(1, two_bodies=True)),
    **_each("distance_1 distance_2", Measurement(1, two_bodies=True)),
    **_each("velocity_1 velocity_2 speed_1 speed_2", Measurement(1, -1, two_bodies=True)),
    **_each("centre_of_mass_velocity", Measurement(1, -1, two_bodies=True)),
    **_each("total_kinetic_energy", Measurement(2, -2, 1, two_bodies=True)),
    **_each("total_angular_momentum", Measurement(2, -1, 1, two_bodies=True)),
    **_each("r_min r_max closest_approach impact_parameter", Measurement(1, of_orbit=True)),
    **_each("semi_major_axis semi_minor_axis semi_latus_rectum", Measurement(1, of_orbit=True)),
    **_each("v_periapsis v_apoapsis speed_at_infinity", Measurement(1, -1, of_orbit=True)),
    **_each("radial_period orbital_period", Measurement(0, 1, of_orbit=True)),
    **_each("radial_frequency orbital_frequency", Measurement(0, -1, of_orbit=True)),
    **_each("precession_rate growth_rate", Measurement(0, -1, of_orbit=True)),
    **_each("eccentricity apsidal_angle precession deflection", Measurement(of_orbit=True)),
    **_each("periapsis_direction", Measurement(of_orbit=True)),
    **_each("bound stable", Measurement(of_orbit=True, yes_or_no=True)),
}
