<script setup>
const isOpen = ref(true)
</script>

<template>
  <main>
    <Html lang="de" />
    <Body class="components" />
    <Head>
      <Title>{{ isOpen ? 'Open' : 'Closed' }}</Title>
      <Base target="_self" />
      <Meta name="description" content="From components" />
      <Meta v-if="isOpen" name="hours" content="9 to 5" />
      <Link rel="canonical" href="https://example.com/components" />
      <Style>h1 { color: teal }</Style>
      <NoScript>Scripts are off</NoScript>
    </Head>
    <h1>/components</h1>
    <button @click="isOpen = false">Close</button>
  </main>
</template>
