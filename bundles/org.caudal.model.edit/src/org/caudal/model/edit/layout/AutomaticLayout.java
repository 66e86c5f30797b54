package org.caudal.model.edit.layout;

import java.util.LinkedHashMap;
import java.util.Map;

import org.caudal.model.DiagramKind;
import org.caudal.model.Element;
import org.caudal.model.Study;
import org.caudal.model.edit.ElementKind;
import org.caudal.model.edit.Link;
import org.caudal.model.edit.LinkKind;
import org.caudal.model.schema.Studies;
import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.FixedAlignment;
import org.eclipse.elk.alg.layered.options.LayeredMetaDataProvider;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.alg.layered.options.OrderingStrategy;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.options.CoreOptions;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.EdgeRouting;
import org.eclipse.elk.core.util.BasicProgressMonitor;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.util.ElkGraphUtil;

/**
 * Lays a diagram out with ELK's layered algorithm. Water runs down the page. Fuels, plants, markets, and then lines and
 * contracts, stand in columns from left to right.
 */
public final class AutomaticLayout {
	static {
		// Under OSGi, ELK's service loader cannot see the algorithm's bundle.
		LayoutMetaDataService.getInstance().registerLayoutMetaDataProviders(new CoreOptions(),
				new LayeredMetaDataProvider());
	}

	/** With more plants than this, markets go side by side instead of one under another. */
	private static final int LONGEST_COLUMN = 16;

	private final ElkNode graph = ElkGraphUtil.createGraph();
	private final Map<Element, ElkNode> nodes = new LinkedHashMap<>();

	/** Reads the study. Call this on the thread that edits it. */
	public AutomaticLayout(Study study, DiagramKind diagram) {
		boolean basin = diagram == DiagramKind.BASIN;
		graph.setProperty(CoreOptions.DIRECTION, basin ? Direction.DOWN : Direction.RIGHT);
		graph.setProperty(CoreOptions.EDGE_ROUTING, EdgeRouting.POLYLINE);
		graph.setProperty(CoreOptions.SPACING_NODE_NODE, basin ? 48.0 : 16.0);
		graph.setProperty(CoreOptions.SPACING_COMPONENT_COMPONENT, 48.0);
		graph.setProperty(CoreOptions.SEPARATE_CONNECTED_COMPONENTS,
				basin || Studies.facilities(study).size() > LONGEST_COLUMN);
		graph.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, basin ? 44.0 : 144.0);
		graph.setProperty(LayeredOptions.SPACING_EDGE_NODE, 40.0);
		graph.setProperty(LayeredOptions.EDGE_ROUTING_POLYLINE_SLOPED_EDGE_ZONE_WIDTH, 1e6);
		graph.setProperty(LayeredOptions.NODE_PLACEMENT_BK_FIXED_ALIGNMENT, FixedAlignment.BALANCED);
		graph.setProperty(LayeredOptions.CONSIDER_MODEL_ORDER_STRATEGY, OrderingStrategy.NODES_AND_EDGES);
		for (Element element : ElementKind.elementsOn(diagram, study)) {
			ElkNode node = ElkGraphUtil.createNode(graph);
			node.setDimensions(Places.WIDTH, Places.HEIGHT);
			nodes.put(element, node);
		}
		for (Link link : Link.on(diagram, study)) {
			ElkNode source = nodes.get(link.source());
			ElkNode target = nodes.get(link.target());
			if (link.kind().course() == LinkKind.Course.FORWARD) {
				ElkGraphUtil.createSimpleEdge(source, target);
			} else if (link.kind().course() == LinkKind.Course.BACK) {
				ElkGraphUtil.createSimpleEdge(target, source);
			}
		}
	}

	/** The new positions, on the grid. This may run on any thread. */
	public Map<Element, Position> compute() {
		new LayeredLayoutProvider().layout(graph, new BasicProgressMonitor());
		Map<Element, Position> positions = new LinkedHashMap<>();
		nodes.forEach((element, node) -> positions.put(element, new Position(snap(node.getX()), snap(node.getY()))));
		return positions;
	}

	private static int snap(double coordinate) {
		return (int) Math.round(coordinate / Places.GRID + 1) * Places.GRID;
	}
}
