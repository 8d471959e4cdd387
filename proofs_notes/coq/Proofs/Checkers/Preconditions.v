(** * [preconditions.py]: Precondition 2 and Proposition 17 *)

From EdgeColor.Proofs.Checkers Require Export Collections Paths.

Lemma flipped_flaw_spec s P flipped :
  spec (Call "flipped_flaw" [SetAt s; Tuple (map Int flipped)]) (set_at Int s P)
    (fun r => ⌜verdict_on (incl flipped P) r⌝).
Proof.
  enter. run. checking Int flipped (fun v => In v P); [|intros all; now answer].
  intros done v todo there%current_member so_far. run. branch; intros on_P; [answer; auto|passed].
Qed.

Section Preconditions.
Context {G c T} {valid : indexes G c T} (g : graph_object) (α β : nat) (fans : list fan).
Local Set Default Proof Using "valid".

Notation all_disconnected vs := (forall v, In v vs -> disconnected G c α β fans v).

Lemma disconnected_paths_spec s vs :
  spec (Call "disconnected_paths" [graph_value G g; Int α; Int β; SetAt s; Tuple (map Int vs)])
    (EdgesAt G g T ∗ set_at Int s (covered fans))
    (fun r => ⌜finds SetAt (all_disconnected vs) r⌝).
Proof.
  enter. run. for_ Int vs (fun done (_ : unit) => ∃ cleared, set_at Int a_set cleared ∗
    ⌜closed G c α β cleared⌝ ∗ ⌜all_disconnected cleared⌝ ∗ ⌜forall v, In v done -> In v cleared⌝);
    [easy..| |intros; answer; auto].
  intros done v todo there%current_member cleared shut clear so_far. run.
  branch; intros seen; [passed|]. run. call ends_of_component_spec.
  intros a found cleared' more ends.
  pose proof (disconnected_by_search is_simple is_partial_coloring α β fans v found ends)
    as by_ends.
  run. branch; intros count.
  { answer. apply length_zero_iff_nil in count. now intros []%(fun all => all v there)%by_ends. }
  run. checking Int found (fun z => ~ In z (covered fans)).
  - intros earlier z later an_end%current_member outside. run.
    branch; intros in_a_fan; [answer|passed].
    intros [_ none]%(fun all => all v there)%by_ends. now apply (none z).
  - intros outside. run. finish.
    + intros u w [|]%more ?; apply more; eauto using linked_further.
    + intros u [|reached]%more; [auto|]. apply (disconnected_linked _ _ _ _ _ v); [|easy].
      apply by_ends. split; [now intros ->|easy].
    + one_more; intros; apply more; auto using linked_self.
Qed.

Lemma precondition_2_flaw_spec flipped :
  spec (Call "precondition_2_flaw"
          [graph_value G g; Int α; Int β; Tuple (map fan_item fans); Tuple (map Int flipped)])
    (EdgesAt G g T) (fun r => ⌜verdict_on (all_disconnected flipped) r⌝).
Proof.
  enter. run. for_ fan_item fans (fun done (_ : unit) => set_at Int a_set (covered done)).
  - intros done F todo _. run. call vertices_of_spec. run. rewrite covered_app. finish.
    unfold covered at 3. cbn [flat_map]. now rewrite app_nil_r.
  - run. call disconnected_paths_spec. intros []; [selected false|selected true]; now answer.
Qed.

Lemma proposition_17_flaw_spec P flipped : Forall (has_its_spokes G) fans ->
  spec (Call "proposition_17_flaw"
          [graph_value G g; Tuple (map fan_item fans); path_item α β P; Tuple (map Int flipped)])
    (Indexed G c g T)
    (fun r => ⌜verdict_on (is_color G α /\ is_color G β /\ maximal_path G c α β P /\
      incl flipped P /\
                           exists z, In z (path_ends P) /\ collection_but_for G c z β α fans) r⌝).
Proof.
  intros claimed. enter. run. call flipped_flaw_spec. intros [on_P|fields ?]; [run|answer; tauto].
  open Indexed. call maximal_path_edges_spec. intros [a path|fields ?]; [|answer; tauto].
  assert (some_vertex : P <> []) by apply path. close (Indexed G c g T).
  run; [destruct P; cbn; easy || lia|]. replace (nth 0 P 0) with (hd 0 P) by now destruct P.
  call (collection_flaw_spec g α fans (Some (hd 0 P, β))). intros [at_first|fields not_first].
  { answer. intuition. exists (hd 0 P). split; [now left|exact at_first]. }
  run. call (collection_flaw_spec g α fans (Some (last P 0, β))). intros [at_last|fields' not_last].
  - answer. intuition. exists (last P 0). split; [right; now left|exact at_last].
  - answer. now intros (_ & _ & _ & _ & z & [<-|[<-|[]]] & ?).
Qed.

End Preconditions.
