(** * The paper's definitions

    Trusted. Nothing here speaks of a program. Vertices, edges and colors are numbers. An edge is a
    position in the input, and colors count from 1. *)

From Coq Require Export Arith Bool List.
Export ListNotations.

(** ** Graphs and colorings (§1, §2) *)

(** Some of the edges of the input, as in one node of the recursion. *)
Record graph := { ends : list (nat * nat); edges : list nat }.

Definition whole_graph (input : list (nat * nat)) : graph :=
  {| ends := input; edges := seq 0 (length input) |}.

(** The color of each edge of the input, if it has one. [c e] is the color of the edge [e]. *)
Definition coloring := list (option nat).
Definition color_of (c : coloring) (e : nat) : option nat := nth e c None.
Coercion color_of : coloring >-> Funclass.

Definition blank (input : list (nat * nat)) : coloring := repeat None (length input).

Section Graph.
Variable G : graph.

Definition ends_of (e : nat) : nat * nat := nth e (ends G) (0, 0).
Definition both_ends (e : nat) : list nat := [fst (ends_of e); snd (ends_of e)].
Definition other_end (e v : nat) : nat :=
  if v =? fst (ends_of e) then snd (ends_of e) else fst (ends_of e).
Definition edges_at (v : nat) : list nat :=
  filter (fun e => (v =? fst (ends_of e)) || (v =? snd (ends_of e))) (edges G).
Definition vertices : list nat := nodup Nat.eq_dec (flat_map both_ends (edges G)).

(** The paper's m, deg(v), d and d+1. Its n is one more than the highest vertex. *)
Definition edge_count : nat := length (edges G).
Definition degree (v : nat) : nat := length (edges_at v).
Definition max_degree : nat := list_max (map degree vertices).
Definition palette : nat := max_degree + 1.
Definition vertex_count : nat := list_max (map S vertices).

Definition is_color (γ : nat) : Prop := 1 <= γ <= palette.

Definition multigraph : Prop :=
  NoDup (edges G) /\
  forall e, In e (edges G) -> e < length (ends G) /\ fst (ends_of e) <> snd (ends_of e).

Definition simple_graph : Prop :=
  multigraph /\
  forall v e f, In e (edges_at v) -> In f (edges_at v) -> other_end e v = other_end f v -> e = f.

Variable c : coloring.

Definition proper : Prop :=
  forall v e f γ, In e (edges_at v) -> In f (edges_at v) -> c e = Some γ -> c f = Some γ -> e = f.

(** A proper partial coloring by 1..k. *)
Definition proper_within (k : nat) : Prop :=
  proper /\ forall e γ, In e (edges G) -> c e = Some γ -> 1 <= γ <= k.

(** The uncolored edges, and their number ℓ. *)
Definition uncolored : list nat := filter (fun e => if c e then false else true) (edges G).
Definition ell : nat := length uncolored.

Definition edge_coloring (k : nat) : Prop := proper_within k /\ uncolored = [].

(** The paper's M(v) holds those γ that are missing at v and are colors. *)
Definition missing (v γ : nat) : Prop := forall e, In e (edges_at v) -> c e <> Some γ.

(** ** Fans and paths (§6, §9) *)

(** The edge [nth i spokes] joins the center to the leaf [nth i leaves]. Only a c-fan has a β. *)
Record fan := {
  is_u_fan : bool; fan_alpha : nat; fan_beta : option nat;
  center : nat; leaves : list nat; spokes : list nat }.

Definition leaf (F : fan) (i : nat) : nat := nth i (leaves F) 0.
Definition spoke (F : fan) (i : nat) : nat := nth i (spokes F) 0.
Definition fan_vertices (F : fan) : list nat := center F :: leaves F.

Definition star_shaped (F : fan) : Prop :=
  NoDup (leaves F) /\ incl (spokes F) (edges_at (center F)) /\
  leaves F = map (fun e => other_end e (center F)) (spokes F).

(** The definitions of fans read the color of an edge, and whether a vertex misses a color. They are
    told how, since damage is defined by reading them otherwise. *)
Section Seen.
Variables (color : nat -> option nat) (misses : nat -> nat -> Prop).

(** Definition 5. *)
Definition c_fan_as_seen (F : fan) : Prop :=
  star_shaped F /\ leaves F <> [] /\
  1 <= fan_alpha F <= palette /\ misses (center F) (fan_alpha F) /\
  color (spoke F 0) = None /\
  forall i, S i < length (leaves F) ->
    exists γ, color (spoke F (S i)) = Some γ /\ misses (leaf F i) γ.

(** Definition 6. *)
Definition primed_c_fan_as_seen (F : fan) : Prop :=
  c_fan_as_seen F /\ exists β, fan_beta F = Some β /\
    1 <= β <= palette /\ misses (last (leaves F) 0) β /\
    (misses (center F) β \/ exists e, In e (spokes F) /\ color e = Some β).

(** Definition 11. *)
Definition u_fan_as_seen (F : fan) : Prop :=
  star_shaped F /\ 2 <= length (leaves F) /\ ~ misses (center F) (fan_alpha F) /\
  (forall e, In e (spokes F) -> color e = None) /\
  forall x, In x (leaves F) -> misses x (fan_alpha F).

End Seen.

Definition c_fan := c_fan_as_seen c missing.
Definition primed_c_fan := primed_c_fan_as_seen c missing.
Definition u_fan := u_fan_as_seen c missing.
Definition well_formed (F : fan) : Prop := if is_u_fan F then u_fan F else primed_c_fan F.

(** The coloring as it reads if α and β are exchanged at the vertex [w] alone. *)
Definition swap (α β γ : nat) : nat := if γ =? α then β else if γ =? β then α else γ.
Definition color_undone (w α β e : nat) : option nat :=
  if in_dec Nat.eq_dec w (both_ends e) then option_map (swap α β) (c e) else c e.
Definition missing_undone (w α β v γ : nat) : Prop :=
  missing v (if v =? w then swap α β γ else γ).

(** Damage (§9): nothing is wrong with the fan but that α and β have changed places at [w]. *)
Definition only_damaged (w β : nat) (F : fan) : Prop :=
  let α := fan_alpha F in is_color α /\ is_color β /\
  (if is_u_fan F then u_fan_as_seen else primed_c_fan_as_seen)
    (color_undone w α β) (missing_undone w α β) F.

(** V(C_α). *)
Definition covered (fans : list fan) : list nat := flat_map fan_vertices fans.

Definition collection_of (passes : fan -> Prop) (α : nat) (fans : list fan) : Prop :=
  NoDup (covered fans) /\ forall F, In F fans -> fan_alpha F = α /\ passes F.

(** Definition 12. *)
Definition alpha_collection := collection_of well_formed.

(** The same, except that [w] may be the damaged vertex of a fan. *)
Definition collection_but_for (w β : nat) :=
  collection_of (fun F => well_formed F \/ only_damaged w β F).

(** The centers of c-fans and the leaves of u-fans. The corrected Lemmas 16 and 23 count these. *)
Definition anchors (fans : list fan) : nat :=
  list_sum (map (fun F => if is_u_fan F then length (leaves F) else 1) fans).

Definition joined (α β u w : nat) : Prop :=
  exists e, In e (edges_at u) /\ other_end e u = w /\ (c e = Some α \/ c e = Some β).

Definition consecutive (P : list nat) (u w : nat) : Prop := In (u, w) (combine P (tl P)).
Definition path_ends (P : list nat) : list nat := [hd 0 P; last P 0].

(** The vertices of a maximal αβ-path, in order: its edges are all the αβ-edges that touch it. *)
Definition maximal_path (α β : nat) (P : list nat) : Prop :=
  P <> [] /\ NoDup P /\
  forall u w, In u P -> joined α β u w <-> consecutive P u w \/ consecutive P w u.

Definition disconnected (α β : nat) (fans : list fan) (v : nat) : Prop :=
  exists P, maximal_path α β P /\ In v P /\ forall z, In z (path_ends P) -> ~ In z (covered fans).

End Graph.

(** ** Changing and counting colors *)

(** The edge [e] gains a color, and no other edge gains or loses one. *)
Definition gains (e : nat) (old new : coloring) : Prop :=
  old e = None /\ forall f, new f = None <-> old f = None /\ f <> e.

Definition colors_used (G : graph) (c : coloring) : nat :=
  length (nodup Nat.eq_dec
            (flat_map (fun e => match c e with Some γ => [γ] | None => [] end) (edges G))).

Definition at_most_per_color (G : graph) (c : coloring) (cap : nat) : Prop :=
  forall γ,
    length (filter (fun e => match c e with Some δ => δ =? γ | None => false end) (edges G)) <= cap.

(** Every proper coloring of all the edges has at least [n] different colors. *)
Definition needs_colors (G : graph) (n : nat) : Prop :=
  forall c, proper G c -> uncolored G c = [] -> n <= colors_used G c.
