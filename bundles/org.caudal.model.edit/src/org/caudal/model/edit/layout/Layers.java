package org.caudal.model.edit.layout;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

import org.caudal.model.DiagramKind;
import org.caudal.model.Element;
import org.caudal.model.edit.Link;
import org.caudal.model.edit.LinkKind;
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
 * Arranges cards with ELK's layered algorithm. Water runs down the page. Fuels, plants, markets, and then lines and
 * contracts, stand in columns from left to right.
 */
final class Layers {
	static {
		// Under OSGi, ELK's service loader cannot see the algorithm's bundle.
		LayoutMetaDataService.getInstance().registerLayoutMetaDataProviders(new CoreOptions(),
				new LayeredMetaDataProvider());
	}

	private Layers() {
	}

	/** Passes over the links that are not among the cards. */
	static Block of(DiagramKind diagram, List<Element> cards, List<Link> links) {
		ElkNode graph = graph(diagram == DiagramKind.BASIN);
		Map<Element, ElkNode> nodes = new LinkedHashMap<>();
		for (Element element : cards) {
			ElkNode node = ElkGraphUtil.createNode(graph);
			node.setDimensions(Places.WIDTH, Places.HEIGHT);
			nodes.put(element, node);
		}
		for (Link link : links) {
			if (link.kind().course() != LinkKind.Course.ASIDE && nodes.containsKey(link.source())
					&& nodes.containsKey(link.target())) {
				ElkGraphUtil.createSimpleEdge(nodes.get(link.earlier()), nodes.get(link.later()));
			}
		}
		new LayeredLayoutProvider().layout(graph, new BasicProgressMonitor());
		Map<Element, Position> corners = new LinkedHashMap<>();
		nodes.forEach((element, node) -> corners.put(element,
				new Position(Places.onGrid(node.getX()), Places.onGrid(node.getY()))));
		return new Block(corners);
	}

	private static ElkNode graph(boolean basin) {
		ElkNode graph = ElkGraphUtil.createGraph();
		graph.setProperty(CoreOptions.DIRECTION, basin ? Direction.DOWN : Direction.RIGHT);
		graph.setProperty(CoreOptions.EDGE_ROUTING, EdgeRouting.POLYLINE);
		graph.setProperty(CoreOptions.SPACING_NODE_NODE, basin ? 48.0 : 16.0);
		graph.setProperty(CoreOptions.SEPARATE_CONNECTED_COMPONENTS, false);
		graph.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, basin ? 48.0 : 144.0);
		graph.setProperty(LayeredOptions.SPACING_EDGE_NODE, 40.0);
		graph.setProperty(LayeredOptions.EDGE_ROUTING_POLYLINE_SLOPED_EDGE_ZONE_WIDTH, 1e6);
		graph.setProperty(LayeredOptions.NODE_PLACEMENT_BK_FIXED_ALIGNMENT, FixedAlignment.BALANCED);
		graph.setProperty(LayeredOptions.CONSIDER_MODEL_ORDER_STRATEGY, OrderingStrategy.NODES_AND_EDGES);
		return graph;
	}
}
