package org.caudal.io.history;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

import org.apache.commons.lang3.StringUtils;
import org.caudal.model.schema.Names;

/** The words that operators and agencies head their columns with, in English and Spanish. */
enum Headings {
	/** Dates, even if they are written as plain numbers. */
	DATE("(fecha|date|datum|timestamp|unix|epoch|yyyymm).*|(.* )?(date|datetime)|dia|day|mes|month|time"
			+ "|periodo?|ano ?mes|year ?month"),
	/** Dates, if what stands below them is written as dates. */
	MOMENT("(mtu|time|hour|hora|interval|delivery|period|yyyy).*|.*(date|fecha|time)( .*)?|data|opr dt"),
	/** Dates, and nothing else. */
	PLAIN_DATE("(fecha|date) ?(y )?(hora|time)?|time ?stamp"),
	/** When a value was published, which is not when it applies. */
	PUBLICATION(".*(publica|publish|posted|emisi|emitid|issue|actualiz|update|modifi|revis).*"),
	/** A date in the life of a station or a file. */
	RECORD_DATE(".*(instal|suspen|creac|creat|proces|consulta|descarga|download|retriev|export|cargue).*"),
	UTC(".*(utc|gmt|zulu)(?! ?0?[1-9]).*"),
	START("(.* )?(start|starting|begin|beginning|inicio|inicial|desde|from|hb|von|anfang)( .*)?"
			+ "|.*(starttime|startdate|intervalstart|hourbeginning).*"),
	END("(.* )?(end|ending|ended|fin|final|hasta|to|until|he|bis|ende)( .*)?"
			+ "|.*(endtime|enddate|intervalend|periodend|hourending).*"),
	YEAR("(water |calendar )?(year|yr|yy|yyyy|ano|anio|a o|aaaa|jahr)s?( nu| hidrologico)?"),
	MONTH("(month|mon|mo|mm|mes|monat|seas|season)( nu)?|meses"),
	DAY("(day|dy|dd|dia|tag)( nu)?"),
	DAY_OF_YEAR("doy|day of year|dia juliano|julian day"),
	/** Hours or other parts of a day, which may be numbered. */
	HOUR("((delivery|opr|trading|settlement|market|local) ?)?(hora|hour|hr|h|he|hb|hh|time|periodo?|stunde|ora)s?"
			+ "( ?(mm|ending|end|beginning|start|fin|final|inicio|inicial|number|of day|del dia|local|utc)"
			+ "| [a-z]{1,3}t)*"),
	MINUTE("minutes?|minutos?|mm|mi|mn"),
	/** The numbered quarters or twelfths of an hour. */
	PART_OF_HOUR("((delivery|opr) ?)?(interval|intervalo)|quarter|cuarto"),
	/** Numbers that name something. */
	CODE("id|cod|(id|cod|codigo|code) .*|.* (id|code|cod)|codigo.*|.*code|ptid|(site|station|gauge|estacion|grdc)"
			+ "( ?(no|nr|num|number|numero|id))?|parameter cd"),
	/** What is said about a value, its row or its station. */
	REMARK("(.* )?(flag|flags|qualifier|calificador|quality|calidad|grado|aprobacion|approval|attributes|dst|dstflag"
			+ "|latitud|latitude|longitud|longitude)( .*)?|lat|lon|altitud|altitude|elevation|elevacion|.*\\d cd|tz cd"
			+ "|time ?zone|unnamed \\d+|pos|group|week|semana|weekday"),
	/** What the rows are for. */
	NAME("id|rio|.*(nombre|name|codigo|code|recurso|planta?|agente?|embalse|reservoir|river|mercado|market|variable"
			+ "|series?).*|(.* )?(station|estacion|site)( .*)?"),
	/** A row that sums up others. */
	SUMMARY("(sub ?)?total.*|promedio.*|medi[ao]s?|mean|average|suma?|m(ax|in)(im[oa]s?|imum)?");

	private static final Pattern HUMP = Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll})");
	private static final Pattern BETWEEN_WORDS = Pattern.compile("[^a-z0-9]+");
	private static final int LONGEST = 120;

	private final Pattern pattern;

	Headings(String pattern) {
		this.pattern = Pattern.compile(pattern);
	}

	/** The words of FechaHora, fecha_hora or "Fecha (hora)", in lower case and without accents. */
	static List<String> words(String heading) {
		return List.of(spaced(heading).split(" "));
	}

	/** What a heading says that its stamps stand for. */
	static Optional<Stamps> stamps(String heading) {
		boolean end = END.matches(heading);
		return end == START.matches(heading) ? Optional.empty() : Optional.of(end ? Stamps.END : Stamps.START);
	}

	/** Whether it heads dates that are not those of the values. */
	static boolean isSideDate(String heading) {
		return PUBLICATION.matches(heading) || RECORD_DATE.matches(heading);
	}

	static boolean same(String one, String other) {
		return Names.keyword(one).equals(Names.keyword(other));
	}

	boolean matches(String heading) {
		return heading.length() <= LONGEST && pattern.matcher(spaced(heading)).matches();
	}

	private static String spaced(String heading) {
		String apart = HUMP.matcher(StringUtils.stripAccents(heading)).replaceAll(" ");
		return BETWEEN_WORDS.matcher(apart.toLowerCase(Locale.ROOT)).replaceAll(" ").strip();
	}
}
