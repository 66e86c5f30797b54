package org.caudal.model.edit;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;

import org.caudal.model.CaudalPackage.Literals;
import org.caudal.model.Element;
import org.caudal.model.schema.StudyTable;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** The references between elements. One is held by an element, its owner, or by a row that belongs to the owner. */
public enum LinkKind {
	SALE(new Style(Literals.FACILITY__MARKET, LinkTool.SALE)),
	INTAKE(new Style(Literals.HYDRO_PLANT__FROM, LinkTool.WATER).towardsOwner().showing("flow_m3s")),
	RELEASE(new Style(Literals.HYDRO_PLANT__TO, LinkTool.WATER).showing("flow_m3s")
			.with(Literals.HYDRO_PLANT__DELAY_H)),
	SPILL(new Style(Literals.RESERVOIR__SPILLS_TO, LinkTool.SPILLWAY).showing("spill_m3s")
			.with(Literals.RESERVOIR__DELAY_H)),
	SUCTION(new Style(Literals.PUMP__FROM, LinkTool.PUMPING).towardsOwner().running(Course.BACK).showing("flow_m3s")),
	DELIVERY(new Style(Literals.PUMP__TO, LinkTool.PUMPING).running(Course.BACK).showing("flow_m3s")),
	REVERSAL(new Style(Literals.PUMP__REVERSIBLE_WITH, LinkTool.REVERSIBLE).running(Course.ASIDE)),
	EXPORT(new Style(Literals.LINE__FROM, LinkTool.TRANSMISSION).towardsOwner()),
	IMPORT(new Style(Literals.LINE__TO, LinkTool.TRANSMISSION).running(Course.BACK).showing("line_flow_mw")),
	SETTLEMENT(new Style(Literals.CONTRACT__MARKET, LinkTool.CONTRACT).running(Course.BACK).showing("signed")
			.labelled(KeyFigures::termsOfContract)),
	BACKING(new Style(Literals.CONTRACT__PLANT, LinkTool.CONTRACT).running(Course.ASIDE)),
	BURN(new Style(Literals.BURN__FUEL, LinkTool.FUEL).towardsOwner().showing("output_by_fuel_mw")
			.with(Literals.BURN__MMBTU_PER_MWH).startingAt(10));

	/** Which way a link runs on a diagram that was arranged automatically. */
	public enum Course {
		/** Down the river basin, or to the right on the plant network. */
		FORWARD,
		/** The other way. */
		BACK,
		/** Any way: it has no say in where cards go, and bends around them. */
		ASIDE
	}

	/** Only a constant's declaration calls the methods that fill it in. */
	private static final class Style {
		private final EReference reference;
		private final LinkTool tool;
		private boolean pointsAtOwner;
		private Course course = Course.FORWARD;
		private Optional<Reading> reading = Optional.empty();
		private Optional<EAttribute> detail = Optional.empty();
		private OptionalDouble firstDetail = OptionalDouble.empty();
		private Function<EObject, String> label = holder -> "";

		Style(EReference reference, LinkTool tool) {
			this.reference = reference;
			this.tool = tool;
		}

		Style towardsOwner() {
			pointsAtOwner = true;
			return this;
		}

		Style running(Course way) {
			course = way;
			return this;
		}

		Style showing(String series) {
			reading = Optional.of(Reading.of(series));
			return this;
		}

		Style with(EAttribute column) {
			detail = Optional.of(column);
			return labelled(holder -> KeyFigures.of(holder, column));
		}

		Style startingAt(double value) {
			firstDetail = OptionalDouble.of(value);
			return this;
		}

		Style labelled(Function<EObject, String> text) {
			label = text;
			return this;
		}
	}

	private final Style style;
	/** The table whose rows hold the reference, unless the owner holds it itself. */
	private final Optional<StudyTable> rows;

	LinkKind(Style style) {
		this.style = style;
		rows = StudyTable.all().stream().filter(table -> table.ownerColumn().isPresent()
				&& table.rowType() == style.reference.getEContainingClass()).findFirst();
	}

	/** The kind that draws a feature, if it is a reference between elements. */
	public static Optional<LinkKind> of(EStructuralFeature feature) {
		return Arrays.stream(values()).filter(kind -> kind.reference() == feature).findFirst();
	}

	/** The reference in the metamodel. */
	public EReference reference() {
		return style.reference;
	}

	/** The tool that draws it. */
	public LinkTool tool() {
		return style.tool;
	}

	/** Which way it runs. */
	public Course course() {
		return style.course;
	}

	/** The column of the reference's holder that is written on the link, such as a delay. */
	public Optional<EAttribute> detail() {
		return style.detail;
	}

	/** What it shows of a plan. */
	public Optional<Reading> reading() {
		return style.reading;
	}

	/** Whether each link is a row of its own, so that an element can have several. */
	public boolean hasRows() {
		return rows.isPresent();
	}

	boolean pointsAtOwner() {
		return style.pointsAtOwner;
	}

	EClass ownerType() {
		return rows.map(StudyTable::feature).orElse(reference()).getEContainingClass();
	}

	boolean startsAt(EClass source) {
		return (pointsAtOwner() ? reference().getEReferenceType() : ownerType()).isSuperTypeOf(source);
	}

	boolean endsAt(EClass target) {
		return (pointsAtOwner() ? ownerType() : reference().getEReferenceType()).isSuperTypeOf(target);
	}

	String label(EObject holder) {
		return style.label.apply(holder);
	}

	Link between(Element owner, Element referent) {
		return pointsAtOwner() ? new Link(this, referent, owner) : new Link(this, owner, referent);
	}

	Stream<Link> linksOf(Element owner) {
		return holders(owner).map(holder -> (Element) holder.eGet(reference())).filter(Objects::nonNull).distinct()
				.map(referent -> between(owner, referent));
	}

	/** What may hold the reference: the owner, or its rows. */
	Stream<EObject> holders(Element owner) {
		return rows.map(table -> ((List<?>) owner.eGet(table.feature())).stream().map(EObject.class::cast))
				.orElseGet(() -> Stream.of(owner));
	}

	/** What is to hold a new link. A row takes over the detail of the one that it replaces. */
	EObject newHolder(Element owner, Optional<EObject> replaced) {
		if (rows.isEmpty()) {
			return owner;
		}
		EObject row = replaced.map(EcoreUtil::copy).orElseGet(() -> {
			EObject fresh = EcoreUtil.create(rows.get().rowType());
			style.firstDetail.ifPresent(value -> fresh.eSet(style.detail.orElseThrow(), value));
			return fresh;
		});
		rows.get().append(owner, row);
		return row;
	}
}
