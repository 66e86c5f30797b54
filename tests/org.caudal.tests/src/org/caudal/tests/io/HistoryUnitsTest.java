package org.caudal.tests.io;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Optional;

import org.caudal.io.history.Unit;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Units inside headings and titles. */
class HistoryUnitsTest {
	@ParameterizedTest
	@CsvSource({ "Base_EUR_MWh,EUR/MWh,PRICE,1", "price_usd_per_mwh,USD/MWh,PRICE,1", "PriceEURMWh,EUR/MWh,PRICE,1",
			"precio_cop_kwh,COP/kWh,PRICE,1000", "LBMP ($/MWHr),$/MWh,PRICE,1", "Price (£/MWh),GBP/MWh,PRICE,1",
			"PLD R$/MWh,BRL/MWh,PRICE,1", "Precio (Cent/kWh),cents/kWh,PRICE,1000", "c€/kWh,cents/kWh,PRICE,1000",
			"price_ct_kwh,cents/kWh,PRICE,1000", "SIN MWh,MWh,ENERGY,1", "LoadMW,MW,POWER,1", "MWh/h,MW,POWER,1",
			"Demanda (miles de kWh),1000 kWh,ENERGY,1", "Aportes GWh/día,GWh/day,POWER,41.6666666667",
			"caudal_m3s,m³/s,FLOW,1", "Q_m3_s,m³/s,FLOW,1", "Q [m3 s-1],m³/s,FLOW,1", "m^3/s,m³/s,FLOW,1",
			"flow_cms,m³/s,FLOW,1", "Q (l/s),l/s,FLOW,0.001", "discharge_cfs,ft³/s,FLOW,0.028316846592",
			"Volumen (millones de m3),hm³,VOLUME,1", "Volumen (m3),m³,VOLUME,1e-6", "Aportes %,%,OTHER,1" })
	void areFound(String heading, String text, Unit.Dimension dimension, double factor) {
		Unit unit = Unit.in(heading).orElseThrow();
		assertEquals(text, unit.text());
		assertEquals(dimension, unit.dimension());
		assertEquals(factor, unit.factor(), 1e-9 * factor);
	}

	@ParameterizedTest
	@ValueSource(strings = { "NIVELES (cms)", "SpotPriceEUR", "Sedimentos (kg/m3)", "Planta M3" })
	void areNotMadeUp(String heading) {
		assertEquals(Optional.empty(), Unit.in(heading));
	}
}
