// Color-Many, from §9 of Sinnamon's "Fast and Simple Edge-Coloring Algorithms". See ../porting.md.
//
//     c++ -std=c++17 -O2 -o color_many color_many.cpp
//     edgecolor conform --procedure color-many --trace --many -- ./color_many
//
// It takes the paper's steps, but searches where the paper keeps tables, so it is not O(m).
#include <algorithm>
#include <cassert>
#include <iostream>
#include <map>
#include <optional>
#include <set>
#include <string>
#include <vector>

using std::map, std::nullopt, std::optional, std::pair, std::set, std::string, std::vector;

// ---- Tracing: one JSON object on each line ----

namespace trace {
bool enabled = true;

string json(int number) { return std::to_string(number); }
string json(bool truth) { return truth ? "true" : "false"; }
string json(const char* name) { return '"' + string(name) + '"'; }
string json(optional<int> color) { return color ? json(*color) : "null"; }
template <class A, class B> string json(pair<A, B> two) {
    return '[' + json(two.first) + ',' + json(two.second) + ']';
}
template <class T> string json(const vector<T>& items) {
    string text;
    for (const T& item : items) text += (text.empty() ? "" : ",") + json(item);
    return '[' + text + ']';
}

string fields() { return ""; }
template <class T, class... Rest> string fields(const char* key, const T& value, Rest... rest) {
    return ',' + json(key) + ':' + json(value) + fields(rest...);
}

// Flushes, so that a crash or a hang loses no step.
template <class... Fields> void event(const char* name, Fields... rest) {
    if (enabled) std::cout << "{\"event\":" << json(name) << fields(rest...) << '}' << std::endl;
}

struct Call {
    const char* procedure;
    Call(const char* name) : procedure(name) { event("call", "procedure", procedure); }
    ~Call() { event("return", "procedure", procedure); }
};
}  // namespace trace

// ---- The graph and its coloring (§6). Each operation reports itself. ----

using Vertices = vector<int>;
using Changes = vector<pair<int, optional<int>>>;  // an edge and its new color

int palette;  // the colors are 1..palette, which is d + 1
vector<pair<int, int>> edges;
vector<optional<int>> coloring;  // of each edge
vector<map<int, int>> edge_to;   // edge_to[v][x] is the edge vx
vector<map<int, int>> neighbor;  // neighbor[v][c] is the x for which vx has color c

bool has(const Vertices& list, int v) { return std::count(list.begin(), list.end(), v); }
void reverse(Vertices& list) { std::reverse(list.begin(), list.end()); }
bool misses(int v, int color) { return !neighbor[v].count(color); }
optional<int> color_of(int v, int x) { return coloring[edge_to[v].at(x)]; }

int missing_color(int v) {
    int color = 1;
    while (!misses(v, color)) ++color;
    return color;
}

optional<int> uncolored_neighbor(int v) {
    for (auto [x, edge] : edge_to[v])
        if (!coloring[edge]) return x;
    return nullopt;
}

// All the old colors go first, since an edge may take over the color of the next.
void recolor(const Changes& changes) {
    for (auto [edge, color] : changes) {
        auto [u, v] = edges[edge];
        if (auto old = coloring[edge]) neighbor[u].erase(*old), neighbor[v].erase(*old);
    }
    for (auto [edge, color] : changes) {
        auto [u, v] = edges[edge];
        if (color) neighbor[u][*color] = v, neighbor[v][*color] = u;
        coloring[edge] = color;
    }
}

void color_edge(int v, int x, int color) {
    recolor({{edge_to[v].at(x), color}});
    trace::event("color", "edge", edge_to[v].at(x), "color", color);
}

// Follows the αβ-path on from the last vertex of `path`, as far as it goes.
void extend(Vertices& path, int alpha, int beta) {
    for (size_t last = path.size() - 1; last < path.size(); ++last)
        for (int color : {alpha, beta}) {
            if (misses(path[last], color)) continue;
            int next = neighbor[path[last]].at(color);
            if (last > 0 && next == path[last - 1]) continue;
            assert(next != path.front());
            path.push_back(next);
            break;
        }
}

// Flips the αβ-path that begins at v, and returns its other end.
int flip(int v, int alpha, int beta) {
    Vertices path{v};
    extend(path, alpha, beta);
    Changes changes;
    for (size_t i = 1; i < path.size(); ++i) {
        int edge = edge_to[path[i - 1]].at(path[i]);
        changes.push_back({edge, coloring[edge] == alpha ? beta : alpha});
    }
    recolor(changes);
    trace::event("flip", "alpha", alpha, "beta", beta, "vertices", path, "changes", changes);
    return path.back();
}

// ---- Fans (§6) and the α-collection (§9). Each operation reports itself. ----

struct Fan {
    enum { C, U } kind;
    int center;
    vector<int> leaves;
    int beta = 0;  // the color that primes a c-fan
};

int alpha;
map<int, Fan> collection;  // by center

Fan* fan_at(int v) {
    for (auto& [center, fan] : collection)
        if (center == v || has(fan.leaves, v)) return &fan;
    return nullptr;
}

Fan open_fan(int v, int x0) {
    trace::event("open-fan", "alpha", alpha, "center", v, "leaf", x0);
    return {Fan::C, v, {x0}};
}

void extend_fan(Fan& fan, int x) {
    fan.leaves.push_back(x);
    trace::event("extend-fan", "leaf", x);
}

void prime(Fan& fan, int beta) {
    fan.beta = beta;
    trace::event("prime-fan", "beta", beta);
}

void shift(const Fan& fan, int from) {
    int v = fan.center;
    Vertices x(fan.leaves.begin(), std::find(fan.leaves.begin(), fan.leaves.end(), from) + 1);
    Changes changes;
    for (size_t i = 1; i < x.size(); ++i)
        changes.push_back({edge_to[v].at(x[i - 1]), color_of(v, x[i])});
    changes.push_back({edge_to[v].at(from), nullopt});
    recolor(changes);
    trace::event("shift", "center", v, "leaves", x, "changes", changes);
}

void add(const Fan& fan) {
    collection[fan.center] = fan;
    if (fan.kind == Fan::C) trace::event("add-c-fan", "center", fan.center);
    else trace::event("add-u-fan", "center", fan.center, "leaves", fan.leaves);
}

void discard(int center) {
    collection.erase(center);
    trace::event("discard-fan", "center", center);
}

void add_leaf(Fan& fan, int x) {
    fan.leaves.push_back(x);
    trace::event("add-leaf", "center", fan.center, "leaf", x);
}

void remove_leaf(Fan& fan, int x) {
    fan.leaves.erase(std::find(fan.leaves.begin(), fan.leaves.end(), x));
    trace::event("remove-leaf", "center", fan.center, "leaf", x);
}

// Whether a flip that ended at w has broken the fan that holds w.
bool is_damaged(int w) {
    Fan* fan = fan_at(w);
    if (!fan) return false;
    if (fan->kind == Fan::U) return misses(w, alpha) == (w == fan->center);
    if (w == fan->center) return !misses(w, alpha);
    auto next = std::find(fan->leaves.begin(), fan->leaves.end(), w) + 1;
    return !misses(w, next == fan->leaves.end() ? fan->beta : *color_of(fan->center, *next));
}

// A fan of the Q_i whose color is β, if there is one.
Fan* queued(int beta) {
    for (auto& [center, fan] : collection)
        if (fan.kind == Fan::C ? fan.beta == beta : misses(center, beta)) return &fan;
    return nullptr;
}

// ---- The procedures (§7, §9) ----

void activate_c_fan(const Fan& fan) {
    trace::Call call("activate-c-fan");
    int v = fan.center, beta = fan.beta, x = fan.leaves.back();
    if (!misses(v, beta)) {
        auto xj = std::find(fan.leaves.begin(), fan.leaves.end(), neighbor[v].at(beta));
        int w = flip(v, alpha, beta);
        if (w != xj[-1]) x = xj[-1];  // Case I; Case II keeps the last leaf
    }
    shift(fan, x);
    color_edge(v, x, beta);
}

void activate_u_fan(Fan& fan, int beta) {
    trace::Call call("activate-u-fan");
    int w = flip(fan.center, alpha, beta);
    if (has(fan.leaves, w)) remove_leaf(fan, w);
    int x = fan.leaves.front();
    color_edge(fan.center, x, alpha);
    remove_leaf(fan, x);
}

// Returns the u-fan of Case II for Build-Collection to add. The paper adds it in both places.
optional<Fan> merge_fans(const Fan& fan, Fan& other) {
    trace::Call call("merge-fans");
    int v = fan.center, x = fan.leaves.back(), u = other.center;
    shift(fan, x);
    if (other.kind == Fan::C && x == u) {  // Case I
        color_edge(v, x, alpha);
        discard(u);
    } else if (other.kind == Fan::C) {  // Case II
        shift(other, x);
        discard(u);
        return Fan{Fan::U, x, {u, v}};
    } else if (x == u) {  // Case III
        add_leaf(other, v);
    } else {  // Case IV
        color_edge(v, x, alpha);
        remove_leaf(other, x);
        if (other.leaves.size() < 2) discard(u);
    }
    return nullopt;
}

optional<Fan> make_collection_fan(int v, int x0, set<int>& waiting) {
    trace::Call call("make-collection-fan");
    Fan fan = open_fan(v, x0);
    while (true) {
        int x = fan.leaves.back();
        if (Fan* other = fan_at(x)) return merge_fans(fan, *other);
        if (misses(x, alpha)) {
            shift(fan, x);
            color_edge(v, x, alpha);
            waiting.erase(x);
            return nullopt;
        }
        int beta = missing_color(x);
        if (misses(v, beta) || has(fan.leaves, neighbor[v].at(beta))) {
            prime(fan, beta);
            return fan;
        }
        extend_fan(fan, neighbor[v].at(beta));
    }
}

void build_collection(set<int> waiting) {  // the paper's S, which begins as I_α
    trace::Call call("build-collection");
    while (!waiting.empty()) {
        int v = *waiting.begin();
        waiting.erase(v);
        if (auto fan = make_collection_fan(v, uncolored_neighbor(v).value(), waiting)) add(*fan);
    }
}

void disconnect_vertex(int v, int beta) {
    trace::Call call("disconnect-vertex");
    Vertices path{v};
    extend(path, alpha, beta);
    reverse(path);
    extend(path, alpha, beta);
    while (fan_at(path.front()) || fan_at(path.back())) {
        if (is_damaged(path.front()) || !fan_at(path.back())) reverse(path);
        int w = path.back();  // the chosen end comes last, where `extend` works
        Fan& fan = *fan_at(w);
        if (fan.kind == Fan::C || fan.leaves.size() == 2) {  // Case 1
            discard(fan.center);
        } else if (w != fan.center) {  // Case 2
            remove_leaf(fan, w);
        } else {
            int x = fan.leaves[0];
            if (has(path, x)) x = fan.leaves[1];
            remove_leaf(fan, x);
            if (misses(w, alpha)) {  // Case 3a
                color_edge(w, x, alpha);
            } else {  // Case 3b
                flip(x, alpha, beta);
                color_edge(w, x, beta);
            }
            extend(path, alpha, beta);
        }
    }
}

void activate_collection() {
    trace::Call call("activate-collection");
    for (int beta = 1; beta <= palette; ++beta) {
        if (beta == alpha) continue;
        trace::event("stage", "beta", beta);
        while (Fan* fan = queued(beta)) {
            int v = fan->center;
            trace::event("pick-fan", "center", v);
            if (fan->kind == Fan::C) {
                activate_c_fan(*fan);
                discard(v);
            } else {
                activate_u_fan(*fan, beta);
                if (fan->leaves.size() < 2) discard(v);
            }
            disconnect_vertex(v, beta);
        }
    }
}

set<int> incomplete_and_missing(int color) {  // the paper's I_color
    set<int> found;
    for (int v = 0; v < int(edge_to.size()); ++v)
        if (uncolored_neighbor(v) && misses(v, color)) found.insert(v);
    return found;
}

void color_many() {
    trace::Call call("color-many");
    vector<size_t> sizes;
    for (int color = 1; color <= palette; ++color)
        sizes.push_back(incomplete_and_missing(color).size());
    alpha = 1 + (std::max_element(sizes.begin(), sizes.end()) - sizes.begin());
    trace::event("choose-alpha", "alpha", alpha);
    build_collection(incomplete_and_missing(alpha));
    activate_collection();
}

// ---- The protocol of `edgecolor conform --procedure color-many` ----

bool read_start_state() {
    int n, m;
    if (!(std::cin >> n >> m)) return false;
    edges.clear();
    coloring.assign(m, nullopt);
    edge_to.assign(n, {});
    neighbor.assign(n, {});
    palette = 1;
    for (int edge = 0, u, v, color; edge < m && std::cin >> u >> v >> color; ++edge) {
        edges.push_back({u, v});
        edge_to[u][v] = edge_to[v][u] = edge;
        palette = std::max({palette, int(edge_to[u].size()) + 1, int(edge_to[v].size()) + 1});
        if (color) recolor({{edge, color}});
    }
    trace::event("graph", "version", 1, "vertices", n, "edges", edges, "colors", palette,
                 "coloring", coloring, "partial", true);
    return true;
}

// With --colors it prints the colors in place of a trace, for `conform` without --trace.
int main(int argc, char** argv) {
    trace::enabled = !(argc > 1 && argv[1] == string("--colors"));
    while (read_start_state()) {
        color_many();
        trace::event("end");
        if (trace::enabled) continue;
        for (auto color : coloring) std::cout << color.value_or(0) << ' ';
        std::cout << std::endl;
    }
    return 0;
}
