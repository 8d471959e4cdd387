(** * The paths that a stage has finished with (Precondition 2 and Lemma 19)

    Disconnect-Vertex leaves a maximal αβ-path with no end in a fan. Every later flip of the stage
    starts at a vertex of a fan that misses α or β, which can only be an end of its path. So no
    later change reaches a settled path. *)

From EdgeColor.Theory.ColorMany Require Export Damage.

Implicit Types (c : coloring) (fans : list fan) (P Q done : list nat) (ms new : list milestone).

(** [done] is made of maximal αβ-paths that have no end in a fan. *)
Definition settled G (α β : nat) c fans done : Prop :=
  forall v, In v done -> exists P, maximal_path G c α β P /\ In v P /\ incl P done /\
    forall z, In z (path_ends P) -> ~ In z (covered fans).

Section Settled.
Context {G : graph} {α β : nat}.
Notation settled := (settled G α β).

Lemma settled_closed {c fans done} : settled c fans done -> closed G c α β done.
Proof.
  intros paths u w (P & path & ? & within & _)%paths ?.
  now apply within, (maximal_closed c P path u).
Qed.

(** Every flip starts at such a vertex, so none reaches a finished path. *)
Lemma terminal_unsettled c fans done v : simple_graph G -> proper G c -> α <> β ->
  settled c fans done -> In v (covered fans) -> terminal G c α β v -> ~ In v done.
Proof.
  intros simple no_clash differ paths in_fan ends (P & path & on_P & _ & free)%paths.
  now apply (free v); [apply (maximal_terminal simple no_clash α β)|].
Qed.

Lemma settled_undisturbed c c' fans done : settled c fans done ->
  (forall v, In v done -> undisturbed G c c' α β v) -> settled c' fans done.
Proof.
  intros paths kept v (P & ? & ? & ? & ?)%paths. exists P. split; [|easy].
  apply (maximal_undisturbed c); auto.
Qed.

Lemma settled_fewer c fans fans' done :
  settled c fans done -> incl (covered fans') (covered fans) -> settled c fans' done.
Proof.
  intros paths fewer v (P & ? & ? & ? & free)%paths. exists P. do 3 (split; [easy|]).
  now intros z ?%free ?%fewer.
Qed.

Lemma settled_flipped c Q c1 fans done : settled c fans done -> maybe_flipped G α β c Q c1 ->
  settled c1 fans done.
Proof.
  intros paths change. apply (settled_undisturbed c); [easy|]. intros v _ e _.
  apply (maybe_flipped_two_colored change).
Qed.

Lemma settled_colored c fans done e v γ : settled c fans done -> incident G e v ->
  ~ In v done -> ~ In (other_end G e v) done -> settled (set_color c e γ) fans done.
Proof.
  intros paths at_v ? ?. apply (settled_undisturbed c); [easy|]. intros u there f at_u.
  unfold two_colored. rewrite set_color_other; [easy|]. intros ->.
  now destruct (incident_cases G e v u) as [->| ->].
Qed.

Lemma settled_with c fans done vs x y : settled c fans done -> spans G c α β vs x y ->
  ~ In x (covered fans) -> ~ In y (covered fans) -> settled c fans (vs ++ done).
Proof.
  intros paths (P & ? & members & <- & <-) ? ? v [there|(Q & ? & ? & ? & ?)%paths]%in_app_or.
  - exists P. rewrite <- members in there. do 2 (split; [easy|]).
    split; [|now intros z [<-|[<-|[]]]].
    intros u. rewrite members. auto with datatypes.
  - exists Q. auto using incl_appr.
Qed.

(** This is Precondition 2, however the fans are listed. *)
Lemma settled_disconnected c fans listed done v : settled c fans done -> Permutation listed fans ->
  In v done -> disconnected G c α β listed v.
Proof.
  intros paths same_fans (P & ? & ? & _ & free)%paths. exists P. do 2 (split; [easy|]).
  intros z. rewrite (covered_permuted same_fans). apply free.
Qed.

End Settled.

(** ** The milestones *)

(** The vertices of the paths of this stage. *)
Definition finished ms : list nat := path_vertices (this_stage ms).

(** What one call of Disconnect-Vertex has reported. *)
Inductive disconnecting : list milestone -> Prop :=
| after_finding P : disconnecting [PathFound P]
| after_flipping Q new : disconnecting new -> disconnecting (Flipped Q :: new)
| after_extending Q new : disconnecting new -> disconnecting (PathExtended Q :: new).

Lemma same_stage_color new ms : disconnecting new -> stage_color (new ++ ms) = stage_color ms.
Proof. now induction 1. Qed.

Lemma same_stage new ms : disconnecting new -> this_stage (new ++ ms) = new ++ this_stage ms.
Proof. induction 1; cbn; congruence. Qed.

Lemma same_activation new ms :
  disconnecting new -> last_activation (new ++ ms) = last_activation ms.
Proof.
  induction 1 as [|Q earlier before IH|]; [easy| |easy]. rewrite <- IH. now destruct before.
Qed.

Lemma finished_with new ms :
  disconnecting new -> finished (new ++ ms) = path_vertices new ++ finished ms.
Proof. intros. unfold finished. rewrite same_stage by easy. apply flat_map_app. Qed.
