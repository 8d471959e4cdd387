(** * From stage to stage of Activate-Collection (Lemmas 21 and 22, and Corollary 24)

    Two quantities never rise: the steps taken plus the credit, and 7ℓ less the anchors. Each fan
    waits for a stage that is not yet over, so none is left after the last. *)

From EdgeColor.Theory.ColorMany Require Export Iteration.

Implicit Types (c : coloring) (F : fan) (fans placed : list fan) (order : list nat)
  (waits : nat -> nat) (ms : list milestone).

Section Definitions.
Context (G : graph) (α : nat) order.

(** The fans that have been [placed] before the first stage, from the step count [start] on. *)
Record placing c (start : nat) placed waits (t : nat) : Prop := {
  placing_ready : ready G α order 0 c [] waits placed;
  placing_steps :
    t + search_left G waits placed <= start + sum (fun F => 1 + degree G (center F)) placed }.

(** The call began with these colors and fans, and must end by the step count [limit]. *)
Context (c0 : coloring) (fans0 : list fan) (limit : nat).

(** The invariant between two stages. At most seven anchors have gone for each edge that is
    colored. *)
Record before_stage (i : nat) c waits fans (t : nat) : Prop := {
  before_ready : ready G α order i c [] waits fans;
  before_anchors : anchors fans0 + 7 * ell G c <= anchors fans + 7 * ell G c0;
  before_steps :
    t + 16 * pending G order i c + 49 * length (covered fans) + search_left G waits fans
    + (length order - i) <= limit }.

(** The invariant between two iterations of one stage. *)
Record within_stage (i : nat) c waits fans (t : nat) ms : Prop := {
  within_between : between_iterations G α order i c waits fans ms;
  within_anchors : anchors fans0 + 7 * ell G c <= anchors fans + 7 * ell G c0;
  within_steps : t + credit G order i c (finished ms) waits fans + (length order - S i) <= limit }.

End Definitions.

Section Stages.
Context {G α order} {valid : agenda G α order}.
Local Set Default Proof Using "valid".

(** ** Before the first stage *)

Lemma first_stage_of_u_fan c F : is_u_fan F = true -> fan_alpha F = α -> u_fan G c F ->
  exists k, next_stage G order 0 c (center F) k /\ standing G α order 0 c [] k F.
Proof.
  intros kind its_alpha (? & ? & has_alpha & ? & ?). rewrite its_alpha in *.
  destruct (next_stage_exists (i := 0) c (center F)) as [k found]; [easy..|].
  exists k. split; [easy|].
  destruct found. apply standing_u_fan; try easy; [split|left]; auto.
Qed.

Lemma first_stage_of_c_fan c F :
  is_u_fan F = false -> fan_alpha F = α -> primed_c_fan G c F -> fan_beta F <> Some α ->
  exists k, k < length order /\ fan_beta F = Some (nth k order 0) /\ standing G α order 0 c [] k F.
Proof.
  intros kind its_alpha primed not_alpha. pose proof primed as [(? & ? & _) (β & its_beta & ? & _)].
  destruct (In_nth order β 0) as (k & ? & <-); [apply agenda_order; split; congruence|].
  exists k. auto 7 using standing_c_fan, primed_outline.
Qed.

Lemma placing_none c t waits : placing G α order c t [] waits t.
Proof. split; [|easy]. now split; [constructor|..]. Qed.

Lemma placing_more c start placed waits t F k passed : placing G α order c start placed waits t ->
  NoDup (covered (F :: placed)) -> k < length order -> standing G α order 0 c [] k F ->
  passed <= k /\ passed <= degree G (center F) ->
  placing G α order c start (F :: placed) (update waits (center F) k) (t + 1 + passed).
Proof.
  intros [sound cost] disjoint ? ? ?. split; [apply ready_placed; auto; lia|].
  unfold search_left in *. rewrite !sum_cons, update_same.
  rewrite (sum_ext _ (fun F' => degree G (center F') - waits (center F'))); [lia|].
  intros F' there. now rewrite (waits_of_others _ F placed).
Qed.

Lemma few_stages : length order <= edge_count G.
Proof.
  destruct agenda_order as [distinct colors]. pose proof agenda_alpha.
  pose proof (max_degree_le_edges G).
  enough (length (α :: order) <= length (seq 1 (palette G)))
    by (rewrite seq_length in *; unfold palette in *; cbn in *; lia).
  apply NoDup_incl_length; [constructor; [now intros []%colors|easy]|].
  intros γ [<-|?%colors]; apply in_seq; lia.
Qed.

(** This proof of Lemma 21 needs 122m steps: 2 for ordering and beginning the stages, 6 for listing
    and placing the fans, 16 for the reserve, and 98 for the vertices of the fans. *)
Theorem before_first_stage c fans placed waits t t' :
  placing G α order c (t + length order + length (covered fans)) placed waits t' ->
  Permutation placed fans ->
  before_stage G α order c fans (t + 122 * edge_count G) 0 c waits fans t'.
Proof.
  intros [sound cost] same_fans.
  apply (ready_permuted _ _ _ _ _ same_fans) in sound. split; [easy..|].
  unfold search_left in *. rewrite !(sum_permuted _ _ _ same_fans) in cost.
  destruct sound as [disjoint _ stands].
  assert (in_graph : incl (covered fans) (vertices G)).
  { intros v (F & (_ & star & ? & _)%stands%standing_shape & ?)%in_covered.
    now apply (fan_vertex_in_graph star). }
  assert (sum (fun F => 1 + degree G (center F)) fans
          <= length (covered fans) + sum (degree G) (covered fans)).
  { clear. induction fans as [|F fans IH]; [easy|].
    change (covered (F :: fans)) with (center F :: leaves F ++ covered fans).
    rewrite !sum_cons, sum_app. cbn [length]. rewrite app_length. lia. }
  pose proof (degrees_le G (proj1 agenda_simple) _ disjoint in_graph).
  pose proof (NoDup_incl_length disjoint in_graph).
  pose proof (vertices_le_edges G). pose proof few_stages.
  assert (pending G order 0 c <= edge_count G) by apply length_filter_le. lia.
Qed.

(** ** The stages *)

Context {c0 : coloring} {fans0 : list fan} {limit : nat}.
Notation before_stage := (before_stage G α order c0 fans0 limit).
Notation within_stage := (within_stage G α order c0 fans0 limit).

Lemma stage_begins i c waits fans t ms : i < length order -> before_stage i c waits fans t ->
  within_stage i c waits fans (t + 1) (StageBegun (nth i order 0) :: ms).
Proof.
  intros within [? ? cost]. split; [split; (easy || constructor)|easy|].
  pose proof (reserve_at_start (valid := Build_stage G α order i valid within) c).
  unfold credit. change (finished _) with (@nil nat). lia.
Qed.

(** The two halves of an iteration add up. This is where the count of Lemma 23 is made. *)
Lemma iteration_ends {i c waits fans t ms v c1 waits1 fans1 t1 ms1 P c2 waits2 fans2 t2 new} :
  within_stage i c waits fans t ms ->
  first_half G α order i c waits fans t ms v c1 waits1 fans1 t1 ms1 P ->
  disconnection G α order i (Build_outset c1 waits1 fans1 t1 ms1 P) c2 waits2 fans2 t2 new ->
  within_stage i c2 waits2 fans2 t2 (new ++ ms1) /\
  length (covered fans2) < length (covered fans) /\
  ell G c2 < ell G c /\ anchors fans + ell G c2 <= anchors fans2 + ell G c + 6.
Proof.
  intros [] [] []. cbn [first_colors first_waits first_fans first_steps first_log first_path] in *.
  split; [split; [easy|..]|]; lia.
Qed.

Lemma stage_ends i c waits fans t ms : within_stage i c waits fans t ms ->
  waiting_for i waits fans = [] -> before_stage (S i) c waits fans t.
Proof.
  intros [[] ? cost] none. split; [now apply ready_for_next|easy|].
  unfold credit, reserve in cost. lia.
Qed.

(** Lemma 22, Corollary 24 and Lemma 21. *)
Theorem after_last_stage c waits fans t : before_stage (length order) c waits fans t ->
  fans = [] /\ anchors fans0 + 7 * ell G c <= 7 * ell G c0 /\ t <= limit.
Proof.
  intros [[_ in_time _] ? ?]. destruct fans as [|F]; [repeat split; [easy|lia]|].
  specialize (in_time F (in_eq _ _)). lia.
Qed.

End Stages.
