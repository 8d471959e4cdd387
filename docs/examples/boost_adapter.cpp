// Boost's edge_coloring under test (Debian: libboost-graph-dev).
//
//   c++ -O2 -o boost_adapter docs/examples/boost_adapter.cpp
//   edgecolor conform --many -- ./boost_adapter
#include <cstddef>
#include <iostream>
#include <vector>

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/edge_coloring.hpp>

// The edge property is the color.
using Graph = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS,
                                    boost::no_property, std::size_t>;

int main() {
    std::size_t n, m;
    while (std::cin >> n >> m) {
        Graph graph(n);
        std::vector<Graph::edge_descriptor> edges;
        for (std::size_t i = 0, u, v; i < m && std::cin >> u >> v; ++i)
            edges.push_back(boost::add_edge(u, v, graph).first);
        boost::edge_coloring(graph, boost::get(boost::edge_bundle, graph));
        for (auto edge : edges) std::cout << graph[edge] << ' ';
        std::cout << std::endl;  // ends the answer and flushes it
    }
}
