<template>
  <main>
    <h1>/island</h1>
    <Offer />
  </main>
</template>
