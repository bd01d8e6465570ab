<script lang="ts" module>
// rules: no-unused-vars, no-type-mismatch
  type T = unknown;
</script>

<script lang="ts" generics="T extends string">
  let {
    label,
    isMounted = $bindable(false),
    isIdle = $bindable(false), // <- no-unused-vars
  }: { label: T; isMounted?: boolean; isIdle?: boolean } = $props();

  const text: string = label;
  $effect(() => { isMounted = true; });
</script>

<p>{text}</p>
