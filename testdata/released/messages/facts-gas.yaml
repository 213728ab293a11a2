4099999000128: {sector: gas}
