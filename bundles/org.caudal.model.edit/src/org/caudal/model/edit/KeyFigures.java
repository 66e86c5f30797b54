package org.caudal.model.edit;

import static org.caudal.model.CaudalPackage.Literals.CONTRACT__MW;
import static org.caudal.model.CaudalPackage.Literals.FACILITY__MAX_MW;

import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

import org.caudal.messages.Formats;
import org.caudal.messages.Messages;
import org.caudal.model.Contract;
import org.caudal.model.Element;
import org.caudal.model.Plant;
import org.caudal.model.schema.ByPeriod;
import org.caudal.model.schema.Column;
import org.caudal.model.schema.Studies;
import org.caudal.model.schema.Vocabulary;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;

/** The few words and numbers that fit on a card or a link. */
public final class KeyFigures {
	/** A comma or a point between thousands is a decimal mark to half of the readers. */
	private static final char NARROW_SPACE = '\u202F';

	private KeyFigures() {
	}

	/** A number with no more than two decimals, and spaces between its thousands. */
	public static String brief(double value) {
		DecimalFormatSymbols symbols = DecimalFormatSymbols.getInstance(Formats.locale());
		symbols.setGroupingSeparator(NARROW_SPACE);
		return new DecimalFormat("#,##0.##", symbols).format(Math.abs(value) < 0.005 ? 0 : value);
	}

	/** Some columns of an element or of a row, with their units. A value that is still needed shows as "?". */
	static String of(EObject owner, EAttribute... columns) {
		return Arrays.stream(columns).map(column -> amount(owner, column) + " " + unit(owner, column))
				.collect(Collectors.joining(", "));
	}

	/** The maximum power of a market's plants together. */
	static String powerOfPlants(Element market) {
		return total(Studies.containing(market).stream().flatMap(study -> Studies.facilities(study).stream())
				.filter(facility -> facility instanceof Plant && facility.getMarket() == market).toList(),
				FACILITY__MAX_MW) + " " + unit(market, FACILITY__MAX_MW);
	}

	/** A contract's power, or the share of the output or the demand that it follows. */
	static String sizeOfContract(Element element) {
		Contract contract = (Contract) element;
		return switch (contract.getKind()) {
		case FIXED, FIRM_ENERGY -> of(contract, CONTRACT__MW);
		case AS_GENERATED -> Messages.text("figure.ofOutput", brief(100 * contract.getShare()));
		case AS_DEMANDED -> Messages.text("figure.ofDemand", brief(100 * contract.getShare()));
		};
	}

	/** A contract's side and kind, such as "sell, firm energy". */
	static String termsOfContract(EObject holder) {
		Contract contract = (Contract) holder;
		return Messages.text("terms." + contract.getKind().getLiteral(), Vocabulary.label(contract.getSide()));
	}

	private static String amount(EObject owner, EAttribute column) {
		boolean hasDefault = !Column.of(column).defaultText().isEmpty();
		if (owner instanceof Element element) {
			return hasDefault || ByPeriod.of(element, column).isEverGiven() ? total(List.of(element), column) : "?";
		}
		return hasDefault || owner.eIsSet(column) ? brief((Double) owner.eGet(column)) : "?";
	}

	private static String unit(EObject owner, EAttribute column) {
		return Column.of(column)
				.unit(Studies.containing(owner).map(study -> study.getSettings().getCurrency()).orElse(""));
	}

	/** The sum of a column over some elements; as a range, if it varies by period. */
	private static String total(List<? extends Element> elements, EAttribute column) {
		List<ByPeriod> values = elements.stream().map(element -> ByPeriod.of(element, column)).toList();
		int periods = values.stream().flatMap(each -> each.series().flatMap(Studies::containing).stream()).findFirst()
				.map(study -> study.getPeriods().size()).orElse(1);
		DoubleSummaryStatistics sums = IntStream.range(0, Math.max(1, periods))
				.mapToDouble(t -> values.stream().mapToDouble(each -> each.at(t)).sum()).summaryStatistics();
		return DoubleStream.of(sums.getMin(), sums.getMax()).mapToObj(KeyFigures::brief).distinct()
				.collect(Collectors.joining("–"));
	}
}
