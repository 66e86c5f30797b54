package org.caudal.model.edit;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

import org.caudal.messages.Messages;
import org.caudal.model.DiagramKind;
import org.caudal.model.Element;
import org.caudal.model.schema.Studies;
import org.caudal.model.schema.ValueException;

/** What links may not do, whether they are drawn or typed. */
final class LinkRules {
	private LinkRules() {
	}

	/** Refuses a link that would close a loop, supposing that another were removed first. */
	static void requireAllowed(Link link, Optional<Link> removed) throws ValueException {
		Predicate<Link> stays = other -> !removed.equals(Optional.of(other))
				&& !(other.kind() == link.kind() && other.owner() == link.owner());
		if (fallsByGravity(link.kind())) {
			List<Link> gravity = Link.all(Studies.containing(link.owner()).orElseThrow(), LinkRules::fallsByGravity)
					.stream().filter(stays).toList();
			if (downstreamOf(link.target(), gravity).contains(link.source())) {
				throw new ValueException(Messages.text("link.circle", link.target().getName()));
			}
		} else if (link.kind().tool().kinds().filter(kind -> kind.ownerType().isInstance(link.owner()))
				.flatMap(kind -> kind.linksOf(link.owner())).filter(stays)
				.anyMatch(other -> other.referent() == link.referent())) {
			throw new ValueException(Messages.text("loop." + link.kind().tool().name().toLowerCase(Locale.ROOT)));
		}
	}

	private static boolean fallsByGravity(LinkKind kind) {
		return kind.tool().diagram() == DiagramKind.BASIN && kind.course() == LinkKind.Course.FORWARD;
	}

	private static Set<Element> downstreamOf(Element start, List<Link> links) {
		Map<Element, List<Link>> outlets = links.stream().collect(Collectors.groupingBy(Link::source));
		Set<Element> reached = new HashSet<>(Set.of(start));
		for (Deque<Element> pending = new ArrayDeque<>(reached); !pending.isEmpty();) {
			outlets.getOrDefault(pending.pop(), List.of()).stream().map(Link::target).filter(reached::add)
					.forEach(pending::push);
		}
		return reached;
	}
}
