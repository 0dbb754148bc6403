<template>
  <h1>/plain</h1>
</template>
