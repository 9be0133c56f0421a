// Times LEMON's network simplex and cost scaling on each min-cost flow that comes in. See lemon.js.
#include <lemon/cost_scaling.h>
#include <lemon/network_simplex.h>
#include <lemon/smart_graph.h>

#include <chrono>
#include <cstdio>
#include <vector>

using Graph = lemon::SmartDigraph;
using Numbers = Graph::ArcMap<int>;

struct Header {
  int nodes, arcs, units;
};
struct Arc {
  int from, to, room, cost;
};

template <class Solver>
void report(const Graph& graph, const Numbers& room, const Numbers& cost, const Header& header) {
  auto start = std::chrono::steady_clock::now();
  Solver solver(graph);
  auto source = graph.nodeFromId(header.nodes - 2), sink = graph.nodeFromId(header.nodes - 1);
  bool solved = solver.upperMap(room).costMap(cost).stSupply(source, sink, header.units).run() == Solver::OPTIMAL;
  std::chrono::duration<double, std::milli> ms = std::chrono::steady_clock::now() - start;
  std::printf("%f %lld ", ms.count(), solved ? solver.template totalCost<long long>() : -1);
}

int main() {
  for (Header header; std::fread(&header, sizeof header, 1, stdin) == 1;) {
    std::vector<Arc> arcs(header.arcs);
    if (std::fread(arcs.data(), sizeof(Arc), arcs.size(), stdin) != arcs.size()) return 1;
    Graph graph;
    for (int node = 0; node < header.nodes; node++) graph.addNode();
    Numbers room(graph), cost(graph);
    for (const Arc& arc : arcs) {
      auto added = graph.addArc(graph.nodeFromId(arc.from), graph.nodeFromId(arc.to));
      room[added] = arc.room;
      cost[added] = arc.cost;
    }
    report<lemon::NetworkSimplex<Graph>>(graph, room, cost, header);
    report<lemon::CostScaling<Graph>>(graph, room, cost, header);
    std::puts("");
    std::fflush(stdout);
  }
}
