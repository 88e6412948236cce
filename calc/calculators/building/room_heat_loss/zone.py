"""Room heat loss: the 2017 edition's air and ground, which need the whole building at once."""

from calc.calculators.building.room_heat_loss.form import Inputs
from calc.calculators.building.room_heat_loss.rows import Bridge, Element, GroundFloor, Room
from calc.calculators.building.room_heat_loss.verdicts import check_leakage_has_area, check_perimeter
from calc.physics.building import ground_floor
from calc.physics.building import heat_load_2017 as physics

_FACADE_FACTORS = {"several": 8, "one": 12}


class Zone:
    def __init__(self, given: Inputs, elements: dict[str, list[Element]]) -> None:
        self.given, rooms = given, given.rooms
        self.floors: dict[str, list[GroundFloor]] = {room.name: [] for room in rooms}
        self.bridges: dict[str, list[Bridge]] = {room.name: [] for room in rooms}
        for floor in given.ground_floors:
            self.floors[floor.room].append(floor)
        for bridge in given.bridges:
            self.bridges[bridge.room].append(bridge)
        if given.ground_floors:
            perimeter = sum(floor.perimeter for floor in given.ground_floors)
            check_perimeter(perimeter)
            self.dimension = ground_floor.characteristic_dimension(
                sum(floor.area for floor in given.ground_floors), perimeter
            )
        self.areas = {room.name: self._envelope(room, elements[room.name]) for room in rooms}
        if not any(self.areas.values()):
            check_leakage_has_area(given)
            self.areas = {room.name: room.volume for room in rooms}
        self.area = sum(self.areas.values())
        self._balance_fans()
        self._balance_leaks()

    def _envelope(self, room: Room, elements: list[Element]) -> float:
        if room.envelope_area is not None:
            return room.envelope_area
        return sum(item.area for item in elements if item.adjacent_temperature is None) + sum(
            floor.area for floor in self.floors[room.name]
        )

    def _balance_fans(self) -> None:
        given, rooms = self.given, self.given.rooms
        self.has_assumed_flows = given.recovery_efficiency > 0 and not any(
            room.supply_flow or room.exhaust_flow for room in rooms
        )
        self.supply = {
            room.name: room.air_change * room.volume if self.has_assumed_flows else room.supply_flow
            for room in rooms
        }
        # With no extract listed, each room gives back what it is supplied.
        is_listed = any(room.exhaust_flow is not None for room in rooms)
        self.exhaust = {
            room.name: ((room.exhaust_flow or 0) if is_listed else self.supply[room.name])
            + room.surplus_extract
            for room in rooms
        }
        self.recovered = given.outdoor_temperature
        if given.recovery_efficiency and any(self.exhaust.values()):
            self.recovered = physics.recovered_temperature(
                given.outdoor_temperature, given.recovery_efficiency, self._mean_temperature(self.exhaust)
            )
        self.transferred = self._mean_temperature(
            self.supply if any(self.supply.values()) else {room.name: room.volume for room in rooms}
        )

    def _mean_temperature(self, weights: dict[str, float]) -> float:
        return sum(weights[room.name] * room.temperature for room in self.given.rooms) / sum(weights.values())

    def _balance_leaks(self) -> None:
        given = self.given
        leaks = (
            given.air_leakage * sum(room.volume for room in given.rooms)
            if given.envelope_leakage is None
            else given.envelope_leakage * self.area
        )
        self.vents = sum(room.vent_flow or 0 for room in given.rooms)
        envelope = physics.envelope_flow(leaks, self.vents)
        imbalance = sum(self.exhaust.values()) - sum(self.supply.values())
        self.wind = (
            physics.wind_infiltration(envelope, _FACADE_FACTORS[given.facades], imbalance) if envelope else 0
        )
        self.entering = max(imbalance, 0) + self.wind
        self.by_leaks = leaks / envelope if envelope else 1

    def ventilation(self, room: Room, *, for_building: bool = False) -> float:
        """A room's loss on its own worst day, or its part in the building's, where wind blows from one side."""
        given, name = self.given, room.name
        by_vents = (1 - self.by_leaks) * (room.vent_flow or 0) / self.vents if self.vents else 0
        leaking = self.entering * (self.by_leaks * self.areas[name] / self.area + by_vents)
        least = room.air_change * room.volume
        if for_building:
            least *= 0.5 if len(given.rooms) > 1 else 1
        elif self.entering:
            leaking = physics.room_infiltration(self.wind, self.entering, leaking)
        supplied_at = self.recovered if room.supply_temperature is None else room.supply_temperature
        arriving_at = self.transferred if room.transfer_temperature is None else room.transfer_temperature
        transfer = room.transfer_flow or 0
        return physics.ventilation_loss(
            given.air_heat_capacity,
            leaking,
            least,
            max(self.supply[name] + transfer, self.exhaust[name]),
            room.temperature - given.outdoor_temperature,
            self.supply[name],
            room.temperature - supplied_at,
            transfer,
            room.temperature - arriving_at,
        )

    def u_value(self, floor: GroundFloor) -> float:
        given = self.given
        if given.ground_method == "formula":
            return physics.equivalent_u_value(
                self.dimension, floor.depth, 1 / (floor.floor_resistance + ground_floor.FLOOR_SURFACE)
            )
        thickness = ground_floor.equivalent_thickness(
            given.wall_thickness, given.soil_conductivity, ground_floor.FLOOR_SURFACE, floor.floor_resistance
        )
        return ground_floor.floor_transmittance(
            given.soil_conductivity, self.dimension, thickness, floor.depth
        )

    def further_transmission(self, room: Room) -> float:
        """Into the ground and through linear bridges."""
        given = self.given
        return sum(
            physics.ground_loss(
                floor.area,
                self.u_value(floor),
                given.ground_water,
                room.temperature,
                given.annual_temperature,
            )
            for floor in self.floors[room.name]
        ) + sum(
            physics.bridge_loss(bridge.psi, bridge.length, room.temperature, given.outdoor_temperature)
            for bridge in self.bridges[room.name]
        )
